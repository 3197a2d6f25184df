@import org.solvencywatch.i18n.NumberText
@import org.solvencywatch.web.chart.ChartAxis
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param ChartAxis axis
@for(double tick : axis.ticks())
  <path class="grid" d="M${axis.left()},${axis.y(tick)} H${ChartAxis.RIGHT}"></path>
  <text x="${axis.left() - 6}" y="${axis.y(tick)}" dy="4" text-anchor="end">${v.say(NumberText.of(tick))}</text>
@endfor
