@import java.util.Map
@import org.solvencywatch.desk.Portfolio
@import org.solvencywatch.readmodel.desk.PortfolioExposure
@import org.solvencywatch.valuation.plan.Instrument
@import org.solvencywatch.web.list.ExportFormat
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.desk.PortfolioPage
@import org.solvencywatch.web.whatif.FormStep
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param PortfolioPage page
!{Portfolio portfolio = page.portfolio();}
!{String here = ConsoleUrl.portfolio(portfolio.name()).url();}
!{PortfolioExposure missing = page.exposure().notOnFile();}
!{PortfolioExposure mistyped = page.exposure().failingCheckDigit();}
@template.web.layout(v = v, title = portfolio.name().value(), content = @`
  <h1>${portfolio.name().value()}</h1>
  <p class="lead">${v.t("Saved by {}", "Збережено: {}", v.say(portfolio.savedBy().name()))} · @template.web.part.time(v = v, at = portfolio.savedAt())</p>
  <div class="split">
    <div>
      <section class="card" id="outcome">
        <h2>${v.t("Borrowers: {}. Our exposure: {}", "Позичальників: {}. Заборгованість перед нами: {}", v.count(page.exposure().companies()), DisplayFormat.money(page.exposure().exposure()))}</h2>
        <div class="actions">
          <a class="button primary" href="${v.to("/").url()}">${v.t("To review", "До розгляду")}</a>
          <a class="button" href="${v.to("/overview").url()}">${v.t("Overview", "Огляд")}</a>
          @for(ExportFormat format : ExportFormat.values())
            <a class="button" href="${here}/${format.extend("borrowers")}">${v.t("Export {}", "Експорт {}", format)}</a>
          @endfor
        </div>
        @if(mistyped.companies() > 0)
          <h3>${v.t("Codes that fail their check digit, and may be mistyped: {}", "Кодів із хибною контрольною цифрою, можливо з помилкою: {}", v.count(mistyped.companies()))}</h3>
          <p class="codes" id="bad-check-digit">${PortfolioPage.codes(mistyped)}</p>
        @endif
        @if(missing.companies() > 0)
          <h3>${v.t("Codes with no report on file: {}", "Кодів без звітності в системі: {}", v.count(missing.companies()))}</h3>
          <p class="note">${v.t("They stay in the portfolio, and are watched from their first report.", "Вони залишаються в портфелі; спостереження почнеться з першого звіту.")}</p>
          <p class="codes" id="not-on-file">${PortfolioPage.codes(missing)}</p>
        @endif
      </section>
      @template.web.whatif.shockForm(v = v, form = new FormStep(Instrument.SHOCK, Map.of()))
      @if(page.receipt() != null && !page.receipt().remarks().isEmpty())
        <section class="card" id="remarks">
          <h2>${page.receipt().refusedRows() == 0 ? v.t("How the list was read", "Як прочитано список") : v.t("Saved, but with faults in rows: {}", "Збережено, але є рядки з помилками: {}", v.count(page.receipt().refusedRows()))}</h2>
          <ol class="feed">@template.web.part.remarks(v = v, remarks = page.receipt().remarks())</ol>
        </section>
      @endif
    </div>
    @if(v.mayUseDesk())
      <div>
        @template.web.desk.portfolioForm(v = v, name = portfolio.name().value())
        <details class="card">
          <summary>${v.t("Delete this portfolio", "Видалити цей портфель")}</summary>
          <form method="post" action="${here}/delete">
            <p>${v.t("Its notifications stop. The review files of its companies stay.", "Повідомлення за ним припиняться. Картки розгляду його підприємств залишаться.")}</p>
            <button class="button" id="delete">${v.t("Delete", "Видалити")}</button>
          </form>
        </details>
      </div>
    @endif
  </div>
`)
