@import org.solvencywatch.web.chart.ChartAxis
@import org.solvencywatch.web.chart.IndicatorChart
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param IndicatorChart plot
<figure>
  <figcaption>${v.say(plot.title())}</figcaption>
  <svg viewBox="0 0 ${ChartAxis.WIDTH + 14} ${ChartAxis.HEIGHT}" role="img" aria-label="${v.say(plot.title())}">
    @template.web.chart.grid(v = v, axis = plot.axis())
    @for(double norm : plot.norms())
      <path class="norm" d="M${plot.axis().left()},${plot.axis().y(norm)} H${ChartAxis.RIGHT}"></path>
    @endfor
    <path class="series" d="${plot.path()}"></path>
    @for(IndicatorChart.Dot dot : plot.dots())
      @if(dot.y() != null)
        <g transform="translate(${dot.x()} ${dot.y()})">
          <title>${dot.period().toString()}: ${v.say(dot.value())}</title>
          @if(dot.missed())
            <path class="missed" d="M-6,-5 H6 L0,6 Z"></path>
          @else
            <circle class="met" r="4.5"></circle>
          @endif
          @if(dot.offScale())
            <text x="7" y="4">↕</text>
          @endif
        </g>
      @endif
      @if(dot.labelled())
        <text x="${dot.x()}" y="${ChartAxis.BOTTOM + 21}" text-anchor="middle">${dot.period().toString()}</text>
      @endif
    @endfor
  </svg>
  <p class="legend">${v.say(plot.legend())}</p>
</figure>
