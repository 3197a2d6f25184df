@import java.util.List
@import org.solvencywatch.web.list.FilterForm
@import org.solvencywatch.web.list.FilterMenu
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param FilterForm form
@param boolean dated = false
<form class="filters" method="post" action="${v.here().path()}">
  @template.web.part.keep(v = v, names = dated ? List.of("sort", "order", "page_size", "portfolio", "company") : List.of("sort", "order", "page_size", "portfolio", "since", "until", "assignee"))
  @if(v.isAt("/inbox"))
    @template.web.part.keep(v = v, names = List.of("status", "assigned"))
  @endif
  <div class="fields">
    <label>${v.t("Code, or part of a name", "Код або частина назви")}
      <input type="search" name="q" value="${form.filter().search()}" maxlength="200">
    </label>
    @for(FilterMenu menu : form.main())
      @template.web.part.menu(v = v, menu = menu)
    @endfor
    @if(dated)
      @template.web.list.date(v = v, name = "since", label = v.t("Sent from", "Надіслано від"))
      @template.web.list.date(v = v, name = "until", label = v.t("Sent until", "Надіслано до"))
    @endif
  </div>
  <details class="more" open="${form.usesMore()}">
    <summary>${v.t("More filters, and my own list of codes", "Більше фільтрів і мій список кодів")}</summary>
    <div class="fields">
      @for(FilterMenu menu : form.more())
        @template.web.part.menu(v = v, menu = menu)
      @endfor
    </div>
    <label>${v.t("Only these companies: paste their codes, with spaces, commas or line breaks between", "Лише ці підприємства: вставте коди через пробіл, кому або з нового рядка")}
      <textarea name="codes" rows="2">${form.codes()}</textarea>
    </label>
  </details>
  <div class="actions">
    <a href="${v.to(v.here().path()).url()}">${v.t("Clear", "Очистити")}</a>
    <button class="button primary" id="apply">${v.t("Apply", "Застосувати")}</button>
  </div>
</form>
