@import org.solvencywatch.backtest.CurveChart
@import org.solvencywatch.i18n.Language
@param CurveChart chart
@param Language language
<figure>
  <figcaption>${chart.title().in(language)}</figcaption>
  <svg viewBox="-62 -12 385 362" role="img" aria-label="${chart.title().in(language)}">
    @for(double tick : chart.ticks())
      <path class="grid" d="M0,${chart.y(tick)} H${CurveChart.SIDE} M${chart.x(tick)},0 V${CurveChart.SIDE}"></path>
      <text x="-7" y="${chart.y(tick)}" dy="4" text-anchor="end">${chart.label(tick).in(language)}</text>
      <text x="${chart.x(tick)}" y="${CurveChart.SIDE + 18}" text-anchor="middle">${chart.label(tick).in(language)}</text>
    @endfor
    <path class="chance" d="M0,${CurveChart.SIDE} L${CurveChart.SIDE},0"></path>
    <text x="${CurveChart.SIDE / 2}" y="${CurveChart.SIDE + 42}" text-anchor="middle">${chart.across().in(language)}</text>
    <text transform="translate(-48 ${CurveChart.SIDE / 2}) rotate(-90)" text-anchor="middle">${chart.up().in(language)}</text>
    @for(CurveChart.Line line : chart.lines())
      <g class="${line.style()}">
        <polyline points="${chart.path(line)}"></polyline>
        @if(line.dotted())
          @for(CurveChart.Point point : line.points())
            <circle cx="${chart.x(point.x())}" cy="${chart.y(point.y())}" r="3"></circle>
          @endfor
        @endif
      </g>
    @endfor
  </svg>
  @if(chart.lines().size() > 1)
    <ul>
      @for(CurveChart.Line line : chart.lines())
        <li><svg class="${line.style()}" viewBox="0 0 26 6" aria-hidden="true"><polyline points="0,3 26,3"></polyline></svg> ${line.name().in(language)}</li>
      @endfor
    </ul>
  @endif
</figure>
