@import org.solvencywatch.web.page.OverviewPage
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param OverviewPage page
<section class="card">
  <h2>${v.t("Who has not filed", "Хто не подає звітність")}</h2>
  <table>
    <tr>
      <th scope="col">${v.t("No report after", "Немає звіту після")}</th>
      <th scope="col" class="number">${v.t("Companies", "Підприємств")}</th>
      <th scope="col" class="number">${v.t("Of them critical or supercritical", "З них критичних і надкритичних")}</th>
    </tr>
    @for(OverviewPage.LastReportRow row : page.lastReports())
      <tr>
        <td><a href="${page.list().without("period").with("last_filed", row.period()).url()}">${v.dated(row.period())}</a></td>
        <td class="number">${v.count(row.totals().companies())}</td>
        <td class="number">${v.count(row.totals().insolvent().companies())}</td>
      </tr>
    @endfor
  </table>
  <p class="note">${v.t("A company that stopped filing is not known to be sound. Many file only once a year.", "Стан підприємства, що перестало звітувати, невідомий. Багато хто звітує лише раз на рік.")}</p>
</section>
