@import org.solvencywatch.filing.CompanyId
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param CompanyId company
@param WatchlistRow row
@if(row == null)
  <td class="whole"><a href="${v.to(ConsoleUrl.caseOf(company)).url()}">${v.say(DisplayFormat.company(null, company))}</a></td>
  <td class="whole verdict"><span class="badge unknown">${v.t("No report on file", "Звітів у системі немає")}</span></td>
@else
  <td class="whole">@template.web.part.company(v = v, id = company.value(), name = row.name(), section = row.section())</td>
  <td class="whole verdict">@template.web.part.verdict(v = v, row = row)</td>
@endif
