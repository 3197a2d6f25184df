@import org.solvencywatch.readmodel.query.ReportTotals
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param ReportTotals totals
!{double suspect = totals.sum().suspectThousands();}
@if(suspect != 0)<small class="suspect">${v.t("of which suspect: {}", "з них сумнівні: {}", DisplayFormat.money(suspect))}</small>@endif
