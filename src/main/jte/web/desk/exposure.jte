@import java.util.List
@import org.solvencywatch.analysis.insolvency.Standing
@import org.solvencywatch.readmodel.desk.PortfolioExposure
@import org.solvencywatch.readmodel.query.SortKey
@import org.solvencywatch.web.page.InboxPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param PortfolioExposure all
!{ConsoleUrl list = v.to("/watchlist").with("sort", SortKey.EXPOSURE);}
!{PortfolioExposure silent = all.withoutRecentReport();}
<div class="halves">
  <section class="card" id="by-standing">
    <div class="line">
      <h2>${v.t("Exposure by risk status", "Заборгованість за статусом ризику")}</h2>
      <a href="${ConsoleUrl.portfolio(v.portfolio()).url()}">${v.portfolio().value()}</a>
    </div>
    <table class="cards">
      <thead>
        <tr>
          <th scope="col">${v.t("Risk status", "Статус ризику")}</th>
          <th scope="col" class="number">${v.t("Borrowers", "Позичальників")}</th>
          <th scope="col" class="number">${v.t("Our exposure", "Заборгованість перед нами")}</th>
          <th scope="col" class="number">${v.t("Exposure × 12‑month chance", "Заборгованість × імовірність за 12 міс.")}</th>
        </tr>
      </thead>
      @for(Standing standing : List.of(Standing.SUPERCRITICAL, Standing.CRITICAL, Standing.NONE))
        <tr>
          <td class="whole"><a href="${list.with("standing", standing).url()}">@template.web.part.badge(v = v, code = standing)</a></td>
          @template.web.desk.exposureRow(v = v, part = all.of(standing), all = all)
        </tr>
      @endfor
      @if(all.notOnFile().companies() > 0)
        <tr>
          <td class="whole"><a href="${ConsoleUrl.portfolio(v.portfolio()).url()}"><span class="badge unknown">${v.t("No report on file", "Звітів у системі немає")}</span></a></td>
          @template.web.desk.exposureRow(v = v, part = all.notOnFile(), all = all)
        </tr>
      @endif
      <tr class="sum">
        <td class="whole"><a href="${v.to("/").with("since", InboxPage.ALL_TIME).with("sort", SortKey.WEIGHTED_EXPOSURE).url()}">${v.t("In all", "Усього")}</a></td>
        @template.web.desk.exposureRow(v = v, part = all, all = all)
      </tr>
    </table>
    <p class="note">
      ${v.t("The last column is each exposure times the estimated chance of bankruptcy proceedings within 12 months of the borrower's last assessed period. It is not an expected loss: it leaves out recoveries, and defaults that never reach a court.", "Останній стовпець — заборгованість, помножена на розрахункову ймовірність відкриття справи про банкрутство протягом 12 місяців після останнього оціненого періоду. Це не очікувані збитки: не враховано ні повернення коштів, ні дефолтів без судової справи.")}
      @if(all.withoutChance().companies() > 0)${v.t("It leaves out {} owed by borrowers that have no such estimate.", "До нього не входить {} заборгованості позичальників без такої оцінки.", DisplayFormat.money(all.withoutChance().exposure()))}@endif
      @if(all.withoutExposure().companies() > 0)${v.t("Borrowers with no exposure given: {}.", "Позичальників без зазначеної заборгованості: {}.", v.count(all.withoutExposure().companies()))}@endif
    </p>
  </section>
  <section class="card" id="no-recent-report">
    <h2>${v.t("Borrowers with no recent report: {}", "Позичальників без свіжого звіту: {}", v.count(silent.companies()))}</h2>
    @if(silent.companies() > 0)
      !{List<PortfolioExposure.Position> largest = silent.largest(5);}
      <p class="note">
        ${v.t("Our exposure: {}.", "Заборгованість перед нами: {}.", DisplayFormat.money(silent.exposure()))}
        <a href="${list.with("freshness", "OLD,BEHIND").url()}">${v.t("Report out of date: {}", "Звіт застарів: {}", v.count(silent.companies() - all.notOnFile().companies()))}</a> ·
        <a href="${ConsoleUrl.portfolio(v.portfolio()).url()}">${v.t("none on file: {}", "звітів немає: {}", v.count(all.notOnFile().companies()))}</a>
      </p>
      <table class="cards">
        <thead>
          <tr>
            <th scope="col">${v.t("The largest", "Найбільші")}</th>
            <th scope="col">${v.t("Verdict", "Висновок")}</th>
            <th scope="col" class="number">${v.t("Our exposure", "Заборгованість перед нами")}</th>
          </tr>
        </thead>
        @for(PortfolioExposure.Position position : largest)
          <tr>
            @template.web.desk.borrower(v = v, company = position.borrower().company(), row = v.desk().desk().companyOf(position.borrower().company()))
            <td class="number whole" data-label="${v.t("Our exposure", "Заборгованість перед нами")}">${v.say(DisplayFormat.money(position.borrower().exposure()))}</td>
          </tr>
        @endfor
      </table>
    @endif
  </section>
</div>
