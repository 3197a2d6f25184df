@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.WatchlistPage
@param PageContext v
@param WatchlistPage page
@template.web.layout(v = v, title = v.t("Companies", "Підприємства"), content = @`
  <h1>${v.t("Companies", "Підприємства")}</h1>
  @template.web.part.oldData(v = v)
  <div class="card">@template.web.list.filters(v = v, form = page.form())</div>
  @template.web.list.missing(v = v, form = page.form())
  @if(!page.hasCompanies())
    @template.web.part.noCompanies(v = v)
  @elseif(page.companies().total() == 0)
    <div class="card empty">
      <h2>${v.t("No company matches", "Нічого не знайдено")}</h2>
      <p>${v.t("Try a shorter part of the name, or fewer filters.", "Спробуйте коротшу частину назви або менше фільтрів.")}</p>
      <a class="button" href="/watchlist">${v.t("Show all companies", "Показати всі підприємства")}</a>
    </div>
  @else
    <section class="card">
      <div class="line">
        <h2 id="found">${v.t("Companies: {}", "Підприємств: {}", v.count(page.companies().total()))}</h2>
        <div class="actions">@template.web.list.exports(v = v, from = v.here())</div>
      </div>
      @template.web.list.listings(v = v, page = page)
      @template.web.part.pager(v = v, slice = page.companies())
      @template.web.list.priorityNote(v = v)
    </section>
  @endif
`)
