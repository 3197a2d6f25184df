@import java.util.List
@import org.solvencywatch.analysis.insolvency.Standing
@import org.solvencywatch.readmodel.query.TotalsQuery
@import org.solvencywatch.web.chart.StackedBarChart
@import org.solvencywatch.web.page.OverviewPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param OverviewPage page
<section class="card">
  <div class="line">
    <h2>${v.t("Trend", "Динаміка")}</h2>
    <form class="inline" action="/">
      <select name="sector" aria-label="${v.t("Sector", "Галузь")}">
        <option value="">${v.t("All sectors", "Усі галузі")}</option>
        @for(String section : DisplayNames.SECTIONS)
          <option value="${section}" selected="${section.equals(page.section())}">${v.say(DisplayNames.section(section))}</option>
        @endfor
      </select>
      <button class="button">${v.t("Show", "Показати")}</button>
    </form>
  </div>
  <div class="charts">
    @for(StackedBarChart chart : page.charts())
      @template.web.bars(v = v, chart = chart)
    @endfor
  </div>
  <p class="legend">
    <svg viewBox="0 0 14 14" aria-hidden="true"><rect class="fill-worst" width="14" height="14"></rect></svg> ${v.say(Standing.SUPERCRITICAL)}
    <svg viewBox="0 0 14 14" aria-hidden="true"><rect class="fill-bad" width="14" height="14"></rect></svg> ${v.say(Standing.CRITICAL)}
  </p>
  <details id="trend-figures">
    <summary>${v.t("In figures: each company counts by its latest report up to the period", "У цифрах: кожне підприємство враховано за його останнім на той час звітом")}</summary>
    <div class="scroll" tabindex="0">
      <table>
        <tr>
          <th scope="col">${v.t("Period", "Період")}</th>
          <th scope="col" class="number">${v.t("Reports", "Звітів")}</th>
          @for(Standing standing : List.of(Standing.SUPERCRITICAL, Standing.CRITICAL, Standing.NONE))
            <th scope="col" class="number">${v.say(standing)}</th>
          @endfor
        </tr>
        @for(TotalsQuery.Quarter quarter : page.trend())
          <tr>
            <td>${quarter.period().toString()}</td>
            <td class="number">${v.count(quarter.reports())}</td>
            @for(Standing standing : List.of(Standing.SUPERCRITICAL, Standing.CRITICAL, Standing.NONE))
              <td class="number">${v.count(quarter.of(standing).companies())}<small>${v.say(DisplayFormat.money(quarter.of(standing).thousands()))}</small></td>
            @endfor
          </tr>
        @endfor
      </table>
    </div>
  </details>
</section>
