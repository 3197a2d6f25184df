@import org.solvencywatch.web.page.LatestEvents
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param LatestEvents latest
<section class="card" id="latest-alerts" data-live>
  <div class="line">
    <h2>${v.t("Latest alerts", "Останні сповіщення")}</h2>
    <a href="${v.to("/alerts").url()}">${v.t("All {}", "Усі: {}", v.count(latest.alerts().total()))}</a>
  </div>
  @if(latest.alerts().items().isEmpty())
    <p class="note">${v.t("None yet. An alert appears here, with no reload, when signs of critical or supercritical insolvency are found in a company, or end.", "Поки немає. Сповіщення з’явиться тут без перезавантаження, щойно в підприємства виявлять ознаки критичної чи надкритичної неплатоспроможності або ці ознаки зникнуть.")}</p>
  @endif
  @template.web.part.feed(v = v, events = latest.alerts().items())
</section>
<section class="card" id="latest-warnings" data-live>
  <div class="line">
    <h2>${v.t("Latest early warnings", "Останні ранні попередження")}</h2>
    <a href="${v.to("/warnings").url()}">${v.t("All {}", "Усі: {}", v.count(latest.warnings().total()))}</a>
  </div>
  @if(latest.warnings().items().isEmpty())
    <p class="note">${v.t("None yet. A warning appears here when an early signal is raised or cleared.", "Поки немає. Попередження з’явиться тут, коли ранній сигнал спрацює або його буде знято.")}</p>
  @endif
  @template.web.part.feed(v = v, events = latest.warnings().items())
</section>
