@import org.solvencywatch.web.page.EventListPage
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param EventListPage page
!{String title = page.ofAlerts() ? v.t("Alerts", "Сповіщення") : v.t("Warnings", "Попередження");}
@template.web.layout(v = v, title = title, live = page.events().window().page() == 1, content = @`
  <h1>${title}</h1>
  <p class="lead">${page.ofAlerts()
      ? v.t("Every change of a company's standing, the newest first. Open one to read it as it was sent.", "Усі зміни стану підприємств, від найновішої. Розгорніть запис, щоб прочитати його так, як його надіслано.")
      : v.t("Early signals as they were raised and cleared, the newest first. Open one to read it as it was sent.", "Ранні сигнали, що спрацювали або були зняті, від найновіших. Розгорніть запис, щоб прочитати його так, як його надіслано.")}</p>
  <div id="events" class="narrow" data-live>
    @if(page.events().total() == 0)
      <div class="card empty">
        <h2>${v.t("None yet", "Поки немає")}</h2>
        <p>${v.t("They appear here, with no reload, as filings bring them.", "Вони з’являтимуться тут без перезавантаження, щойно надійде звітність.")}</p>
        <a class="button primary" href="/upload">${v.t("Upload filings", "Надіслати звітність")}</a>
      </div>
    @else
      <section class="card">
        <h2>${v.t("In all: {}", "Усього: {}", v.count(page.events().total()))}</h2>
        @if(page.ofAlerts())
          @template.web.alerts(v = v, alerts = page.events().items(), rules = page.rules())
        @else
          @template.web.warnings(v = v, warnings = page.events().items())
        @endif
        @template.web.pager(v = v, slice = page.events())
      </section>
    @endif
  </div>
`)
