@import org.solvencywatch.web.chart.ChartAxis
@import org.solvencywatch.web.chart.StackedBarChart
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param StackedBarChart chart
<figure>
  <figcaption>${v.say(chart.title())}</figcaption>
  <svg viewBox="0 0 ${ChartAxis.WIDTH + 14} ${ChartAxis.HEIGHT}" role="img" aria-label="${v.say(chart.title())}">
    @template.web.grid(v = v, axis = chart.axis())
    @for(StackedBarChart.Bar bar : chart.bars())
      <g transform="translate(${bar.x() - chart.width() / 2})">
        <title>${v.say(bar.words())}</title>
        <path class="fill-worst" d="M0,${ChartAxis.BOTTOM} V${bar.worstTop()} H${chart.width()} V${ChartAxis.BOTTOM} Z"></path>
        <path class="fill-bad" d="M0,${bar.worstTop()} V${bar.top()} H${chart.width()} V${bar.worstTop()} Z"></path>
      </g>
      @if(bar.labelled())
        <text x="${bar.x()}" y="${ChartAxis.BOTTOM + 18}" text-anchor="middle">${bar.period().toString()}</text>
      @endif
    @endfor
  </svg>
</figure>
