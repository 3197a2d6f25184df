@import java.util.List
@import org.solvencywatch.desk.CaseNote
@import org.solvencywatch.filing.SafeText
@import org.solvencywatch.web.desk.CaseListRow
@import org.solvencywatch.web.list.FilterMenu
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.desk.CaseListPage
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param CaseListPage page
@template.web.layout(v = v, title = v.t("Review files", "Картки розгляду"), content = @`
  <h1>${v.t("Review files", "Картки розгляду")}</h1>
  <form class="choice" action="/cases">
    @template.web.part.keep(v = v, names = List.of("portfolio", "assignee", "page_size"))
    @for(FilterMenu menu : page.menus())
      @template.web.part.menu(v = v, menu = menu)
    @endfor
    <button class="button">${v.t("Show", "Показати")}</button>
  </form>
  @if(page.rows().total() == 0)
    <div class="card empty">
      <h2>${v.t("No review files here", "Тут немає карток розгляду")}</h2>
      <p>${v.t("A company is listed once someone gives it a status, an assignee or a note.", "Підприємство з’явиться тут, щойно йому нададуть статус, відповідальну особу або нотатку.")}</p>
      <a class="button primary" href="${v.to("/").url()}">${v.t("To review", "До розгляду")}</a>
    </div>
  @else
    @if(v.mayUseDesk())
      @template.web.desk.bulk(v = v)
    @endif
    <section class="card">
      <div class="line">
        <h2 id="found">${v.t("In all: {}", "Усього: {}", v.count(page.rows().total()))}</h2>
        <div class="actions">@template.web.list.exports(v = v, from = v.here())</div>
      </div>
      <table class="cards listings">
        <thead>
          <tr>
            <th scope="col">${v.t("Company", "Підприємство")}</th>
            <th scope="col">${v.t("Verdict", "Висновок")}</th>
            @if(v.portfolio() != null)
              <th scope="col" class="number">${v.t("Our exposure", "Заборгованість перед нами")}<small>${v.t("UAH thousand", "тис. грн")}</small></th>
            @endif
            <th scope="col">${v.t("Latest note", "Остання нотатка")}</th>
            @template.web.desk.caseHeading(v = v)
          </tr>
        </thead>
        @for(CaseListRow row : page.rows().items())
          !{CaseNote note = row.review().note();}
          <tr class="company">
            @template.web.desk.borrower(v = v, company = row.review().company(), row = row.company())
            @if(v.portfolio() != null)
              <td class="number whole" data-label="${v.t("Our exposure, UAH thousand", "Заборгованість перед нами, тис. грн")}">${v.say(DisplayFormat.inColumn(row.exposure()))}</td>
            @endif
            <td class="whole change">
              @if(note != null)
                ${v.say(SafeText.cut(note.text(), 300))}
                <small>${v.say(note.author())} · @template.web.part.time(v = v, at = note.at())</small>
              @endif
            </td>
            @template.web.desk.caseCell(v = v, row = row.review(), withNote = false)
          </tr>
        @endfor
      </table>
      @template.web.part.pager(v = v, slice = page.rows())
    </section>
  @endif
`)
