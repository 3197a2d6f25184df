@import org.solvencywatch.web.list.ExportFormat
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@param PageContext v
@param ConsoleUrl from
@for(ExportFormat format : ExportFormat.values())
  @template.web.part.jump(to = from.without("page").at(format.extend(from.path())), label = v.t("Export {}", "Експорт {}", format), style = "button")
@endfor
