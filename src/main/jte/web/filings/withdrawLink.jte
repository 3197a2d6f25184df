@import org.solvencywatch.filing.CompanyId
@import org.solvencywatch.filing.Period
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.Role
@param PageContext v
@param CompanyId company
@param Period period
@if(v.may(Role.ADMIN) && v.hasDesk())
  <a class="on-screen" id="withdraw" href="${v.to(ConsoleUrl.withdrawal(company, period)).url()}">${v.t("Withdraw the {} report", "Відкликати звіт за {}", period)}</a>
@endif
