@import org.solvencywatch.analysis.words.Numbers
@import org.solvencywatch.web.Axis
@import org.solvencywatch.web.Visit
@param Visit v
@param Axis axis
@for(double tick : axis.ticks())
  <path class="grid" d="M${axis.left()},${axis.y(tick)} H${Axis.RIGHT}"></path>
  <text x="${axis.left() - 6}" y="${axis.y(tick)}" dy="4" text-anchor="end">${v.say(Numbers.of(tick))}</text>
@endfor
