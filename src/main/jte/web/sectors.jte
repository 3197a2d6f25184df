@import java.util.List
@import org.solvencywatch.analysis.insolvency.Standing
@import org.solvencywatch.web.page.OverviewPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param List<OverviewPage.Row> sectors
<section class="card">
  <h2>${v.t("By sector", "За галузями")}</h2>
  <table class="cards">
    <thead>
      <tr>
        <th scope="col">${v.t("KVED section", "Секція КВЕД")}</th>
        <th scope="col" class="number">${v.t("Companies", "Підприємств")}</th>
        <th scope="col" class="number">${v.say(Standing.SUPERCRITICAL)}</th>
        <th scope="col" class="number">${v.say(Standing.CRITICAL)}</th>
        <th scope="col" class="number">${v.t("Share of both", "Частка обох")}</th>
      </tr>
    </thead>
    @for(OverviewPage.Row row : sectors)
      <tr>
        <td class="whole"><a href="/watchlist?sector=${row.section()}">${v.say(DisplayNames.section(row.section()))}</a></td>
        <td class="number" data-label="${v.t("Companies", "Підприємств")}">${v.count(row.companies())}<small>${v.say(DisplayFormat.money(row.liabilities()))}</small></td>
        @for(Standing standing : List.of(Standing.SUPERCRITICAL, Standing.CRITICAL))
          <td class="number" data-label="${v.say(standing)}">
            @if(row.companies(standing) == 0)
              0
            @else
              <a href="/watchlist?sector=${row.section()}&amp;standing=${standing}">${v.count(row.companies(standing))}</a><small>${v.say(DisplayFormat.money(row.liabilities(standing)))}</small>
            @endif
          </td>
        @endfor
        <td class="number whole" data-label="${v.t("Share of both", "Частка обох")}">
          ${v.say(row.shareInTrouble())}
          <svg class="share" viewBox="0 0 100 8" aria-hidden="true">
            <rect class="fill-rest" width="100" height="8"></rect>
            <rect class="fill-worst" width="${row.percent(Standing.SUPERCRITICAL)}" height="8"></rect>
            <rect class="fill-bad" x="${row.percent(Standing.SUPERCRITICAL)}" width="${row.percent(Standing.CRITICAL)}" height="8"></rect>
          </svg>
        </td>
      </tr>
    @endfor
  </table>
  <p class="note">${v.t("Under each number of companies are their liabilities.", "Під кількістю підприємств — їхні зобов’язання.")}</p>
</section>
