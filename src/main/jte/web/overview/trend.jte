@import java.util.List
@import org.solvencywatch.analysis.insolvency.SummaryVerdict
@import org.solvencywatch.readmodel.query.ReportTotals
@import org.solvencywatch.readmodel.query.TrendPoint
@import org.solvencywatch.web.chart.StackedBarChart
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param List<TrendPoint> points
<section class="card">
  <h2>${v.t("Trend", "Динаміка")}</h2>
  <div class="charts">
    @for(StackedBarChart chart : StackedBarChart.of(points))
      @template.web.chart.bars(v = v, chart = chart)
    @endfor
  </div>
  <p class="legend">
    @for(SummaryVerdict verdict : StackedBarChart.STACKED)
      <span><svg viewBox="0 0 14 14" aria-hidden="true"><rect class="fill-${DisplayNames.tone(verdict)}" width="14" height="14"></rect></svg> ${v.say(verdict)}</span>
    @endfor
    <span><svg viewBox="0 0 14 14" aria-hidden="true"><rect class="fill-rest" width="14" height="14"></rect></svg> ${v.t("All others that reported", "Решта тих, хто подав звіт")}</span>
  </p>
  <p class="note">${v.t("Each period counts only the companies that reported for it. “Possibly critical” ones have no opening balance on file, which the test of critical insolvency needs.", "У кожному періоді враховано лише тих, хто подав за нього звіт. Критична неплатоспроможність «можлива» там, де в системі немає балансу на початок періоду, потрібного для перевірки.")}</p>
  @if(points.stream().anyMatch(point -> point.reported().sum().suspectThousands() != 0))
    <p class="note" id="suspect-trend">${v.t("The liabilities include suspect ones, from reports that may be in the wrong unit.", "До зобов’язань входять і сумнівні — зі звітів, які, можливо, складено не в тій одиниці виміру.")}</p>
  @endif
  <details id="trend-figures">
    <summary>${v.t("In figures", "У цифрах")}</summary>
    <div class="scroll" tabindex="0">
      <table>
        <tr>
          <th scope="col">${v.t("Period", "Період")}</th>
          <th scope="col" class="number">${v.t("Reported", "Подали звіт")}</th>
          <th scope="col" class="number">${v.t("Only earlier reports", "Лише раніші звіти")}</th>
          @for(SummaryVerdict verdict : StackedBarChart.STACKED)
            <th scope="col" class="number">${v.say(verdict)}</th>
          @endfor
        </tr>
        @for(TrendPoint point : points)
          <tr>
            <td><a href="${v.here().with("period", point.period()).url()}">${point.period().toString()}</a></td>
            <td class="number">${v.count(point.reported().companies())}</td>
            <td class="number">${v.count(point.withoutReport())}</td>
            @for(SummaryVerdict verdict : StackedBarChart.STACKED)
              !{ReportTotals part = point.reported().of(verdict);}
              <td class="number">${v.count(part.companies())}<small>${v.say(DisplayFormat.share(part.companies(), point.reported().companies()))} · ${v.say(DisplayFormat.money(part.sum().thousands()))}</small>@template.web.part.suspectPart(v = v, totals = part)</td>
            @endfor
          </tr>
        @endfor
      </table>
    </div>
  </details>
</section>
