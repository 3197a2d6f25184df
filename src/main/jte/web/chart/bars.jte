@import org.solvencywatch.web.chart.ChartAxis
@import org.solvencywatch.web.chart.StackedBarChart
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param StackedBarChart chart
<figure>
  <figcaption>${v.say(chart.title())}</figcaption>
  <svg viewBox="0 0 ${ChartAxis.WIDTH + 14} ${ChartAxis.HEIGHT}" role="img" aria-label="${v.say(chart.title())}">
    @template.web.chart.grid(v = v, axis = chart.axis())
    @for(StackedBarChart.Bar bar : chart.bars())
      <g transform="translate(${bar.x() - chart.width() / 2})">
        <title>${bar.period().toString()}: ${v.say(bar.words())}</title>
        @for(StackedBarChart.Part part : bar.parts())
          <path class="fill-${part.style()}" d="M0,${part.bottom()} V${part.top()} H${chart.width()} V${part.bottom()} Z"></path>
        @endfor
      </g>
      @if(bar.labelled())
        <text x="${bar.x()}" y="${ChartAxis.BOTTOM + 18}" text-anchor="middle">${bar.period().toString()}</text>
      @endif
    @endfor
  </svg>
</figure>
