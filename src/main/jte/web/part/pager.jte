@import org.solvencywatch.readmodel.query.ResultPage
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param ResultPage<?> slice
@if(slice.pages() > 1 || slice.window().page() > 1)
  <nav class="pager" aria-label="${v.t("Pages", "Сторінки")}">
    @if(slice.window().page() > 1)
      @template.web.part.jump(to = v.here().with("page", Math.min(slice.pages(), slice.window().page() - 1)), label = v.t("← Previous", "← Попередня"), style = "button")
    @endif
    <span>${v.t("Page {} of {}", "Сторінка {} із {}", v.count(slice.window().page()), v.count(slice.pages()))}</span>
    @if(slice.hasNext())
      @template.web.part.jump(to = v.here().with("page", slice.window().page() + 1), label = v.t("Next →", "Наступна →"), style = "button")
    @endif
  </nav>
@endif
