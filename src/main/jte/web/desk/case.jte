@import org.solvencywatch.filing.CompanyId
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param CompanyId page
!{WatchlistRow row = v.desk().desk().companyOf(page);}
!{String name = v.say(DisplayFormat.company(row == null ? null : row.name(), page));}
@template.web.layout(v = v, title = name, content = @`
  <h1>${name}</h1>
  @if(row == null)
    <p class="notice">${v.t("No report of this company is on file, so nothing is known of its solvency.", "Звітів цього підприємства в системі немає, тому його платоспроможність невідома.")}</p>
  @else
    <p class="lead"><a href="${v.to(ConsoleUrl.company(page)).url()}">${v.t("Its reports and verdict", "Звітність і висновок")}</a></p>
  @endif
  @template.web.desk.review(v = v, company = page)
`)
