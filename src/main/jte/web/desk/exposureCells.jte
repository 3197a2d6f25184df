@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param WatchlistRow row
<td class="number exposure" data-label="${v.t("Our exposure", "Заборгованість перед нами")}">${v.say(DisplayFormat.inColumn(v.desk().exposureOf(row.company())))}</td>
<td class="number" data-label="${v.t("× 12-month chance", "× імовірність за 12 міс.")}">${v.say(DisplayFormat.inColumn(v.desk().weightedExposureOf(row)))}</td>
