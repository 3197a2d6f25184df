@import org.solvencywatch.web.page.EventListPage
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param EventListPage page
!{String title = page.ofAlerts() ? v.t("Alerts", "Сповіщення") : v.t("Early warnings", "Ранні попередження");}
@template.web.layout(v = v, title = title, live = page.events().window().page() == 1, content = @`
  <h1>${title}</h1>
  <p class="lead">${page.ofAlerts()
      ? v.t("Every change of a company's risk status, as it was when it was sent.", "Усі зміни статусу ризику підприємств, станом на момент надсилання.")
      : v.t("Early signals as they were raised and cleared.", "Ранні сигнали, що спрацювали або були зняті.")}</p>
  <div class="card">@template.web.list.filters(v = v, form = page.form(), dated = true)</div>
  @template.web.list.missing(v = v, form = page.form())
  <div id="events" data-live>
    @if(page.events().total() > 0)
      <section class="card">
        <div class="line">
          <h2 id="found">${v.t("In all: {}", "Усього: {}", v.count(page.events().total()))}</h2>
          <div class="actions">@template.web.list.exports(v = v, from = v.here())</div>
        </div>
        @template.web.list.eventTable(v = v, page = page)
        @template.web.part.pager(v = v, slice = page.events())
        @template.web.list.priorityNote(v = v)
      </section>
    @elseif(page.filtered())
      <div class="card empty">
        <h2>${v.t("Nothing matches", "Нічого не знайдено")}</h2>
        <p>${v.t("Try a longer time, or fewer filters.", "Спробуйте довший проміжок часу або менше фільтрів.")}</p>
      </div>
    @else
      <div class="card empty">
        <h2>${v.t("None yet", "Поки немає")}</h2>
        <p>${v.t("They appear here, with no reload, as filings bring them.", "Вони з’являтимуться тут без перезавантаження, щойно надійде звітність.")}</p>
        <a class="button primary" href="/upload">${v.t("Upload filings", "Завантажити звітність")}</a>
      </div>
    @endif
  </div>
`)
