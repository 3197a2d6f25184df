@import org.solvencywatch.web.Axis
@import org.solvencywatch.web.Bars
@import org.solvencywatch.web.Visit
@param Visit v
@param Bars chart
<figure>
  <figcaption>${v.say(chart.title())}</figcaption>
  <svg viewBox="0 0 ${Axis.WIDTH + 14} ${Axis.HEIGHT}" role="img" aria-label="${v.say(chart.title())}">
    @template.web.grid(v = v, axis = chart.axis())
    @for(Bars.Bar bar : chart.bars())
      <g transform="translate(${bar.x() - chart.width() / 2})">
        <title>${v.say(bar.words())}</title>
        <path class="fill-worst" d="M0,${Axis.BOTTOM} V${bar.worstTop()} H${chart.width()} V${Axis.BOTTOM} Z"></path>
        <path class="fill-bad" d="M0,${bar.worstTop()} V${bar.top()} H${chart.width()} V${bar.worstTop()} Z"></path>
      </g>
      @if(bar.labelled())
        <text x="${bar.x()}" y="${Axis.BOTTOM + 18}" text-anchor="middle">${bar.period().toString()}</text>
      @endif
    @endfor
  </svg>
</figure>
