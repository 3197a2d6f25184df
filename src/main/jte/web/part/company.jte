@import org.solvencywatch.filing.Period
@import org.solvencywatch.report.names.OfficialNames
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param String id
@param String name
@param String section
@param Period period = null
<a href="${v.to(ConsoleUrl.company(id)).with("period", period).url()}">${v.say(DisplayFormat.company(name, id))}</a>
<small>@if(name != null)${id} · @endif${v.say(OfficialNames.section(section))}</small>
