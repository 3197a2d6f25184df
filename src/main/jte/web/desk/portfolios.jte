@import org.solvencywatch.desk.Portfolio
@import org.solvencywatch.readmodel.desk.PortfolioExposure
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@param PageContext v
@param Object page
@template.web.layout(v = v, title = v.t("Portfolios", "Портфелі"), content = @`
  <h1>${v.t("Portfolios", "Портфелі")}</h1>
  <div class="split">
    @if(v.desk().desk().state().portfolios().isEmpty())
      <div class="card empty">
        <h2>${v.t("None yet", "Поки немає")}</h2>
        <p>${v.t("A portfolio is a list of your own borrowers, with what each owes you. Every page can be narrowed to one.", "Портфель — це список ваших позичальників із заборгованістю кожного. Будь-яку сторінку можна звузити до портфеля.")}</p>
      </div>
    @else
      <section class="card">
        <table class="cards" id="portfolios">
          <thead>
            <tr>
              <th scope="col">${v.t("Portfolio", "Портфель")}</th>
              <th scope="col" class="number">${v.t("Borrowers", "Позичальників")}</th>
              <th scope="col" class="number">${v.t("Our exposure", "Заборгованість перед нами")}</th>
              <th scope="col" class="number">${v.t("Exposure × 12‑month chance", "Заборгованість × імовірність за 12 міс.")}</th>
            </tr>
          </thead>
          @for(Portfolio portfolio : v.desk().desk().state().portfolios().values())
            !{PortfolioExposure all = v.desk().desk().exposureOf(portfolio, v.age());}
            <tr>
              <td class="whole">
                <a href="${ConsoleUrl.portfolio(portfolio.name()).url()}"><b>${portfolio.name().value()}</b></a>
                <small>${v.say(portfolio.savedBy().name())} · @template.web.part.time(v = v, at = portfolio.savedAt())</small>
              </td>
              @template.web.desk.exposureRow(v = v, part = all, all = all)
            </tr>
          @endfor
        </table>
        <p class="note">${v.t("Exposure times the 12-month chance of bankruptcy proceedings is not an expected loss.", "Заборгованість, помножена на ймовірність справи про банкрутство за 12 місяців, — це не очікувані збитки.")}</p>
      </section>
    @endif
    @if(v.mayUseDesk())
      @template.web.desk.portfolioForm(v = v)
    @endif
  </div>
`)
