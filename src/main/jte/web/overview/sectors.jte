@import java.util.List
@import org.solvencywatch.analysis.insolvency.SummaryVerdict
@import org.solvencywatch.readmodel.query.ReportTotals
@import org.solvencywatch.readmodel.query.SortKey
@import org.solvencywatch.readmodel.query.SortOrder
@import org.solvencywatch.report.names.OfficialNames
@import org.solvencywatch.web.page.OverviewPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param OverviewPage page
!{SortOrder order = page.order();}
!{String share = v.t("Share critical or supercritical", "Частка критичних і надкритичних");}
<section class="card">
  <h2>${v.t("By sector", "За галузями")}</h2>
  <table class="cards">
    <thead>
      <tr>
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.SECTOR, label = v.t("KVED section", "Секція КВЕД"))
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.COMPANIES, label = v.t("Companies", "Підприємств"), number = true)
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.SUPERCRITICAL, label = v.t("Supercritical", "Надкритичні"), number = true)
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.CRITICAL, label = v.t("Critical", "Критичні"), number = true)
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.SHARE, label = share, number = true)
      </tr>
    </thead>
    @for(OverviewPage.SectorRow row : page.sectors())
      !{ConsoleUrl list = page.list().with("sector", row.section());}
      <tr>
        <td class="whole"><a href="${list.url()}">${v.say(OfficialNames.section(row.section()))}</a></td>
        <td class="number" data-label="${v.t("Companies", "Підприємств")}">${v.count(row.totals().companies())}<small>${v.say(DisplayFormat.money(row.totals().sum().thousands()))}</small>@template.web.part.suspectPart(v = v, totals = row.totals())</td>
        @for(SummaryVerdict verdict : List.of(SummaryVerdict.SUPERCRITICAL, SummaryVerdict.CRITICAL))
          !{ReportTotals part = row.totals().of(verdict);}
          <td class="number" data-label="${verdict == SummaryVerdict.CRITICAL ? v.t("Critical", "Критичні") : v.t("Supercritical", "Надкритичні")}">
            @if(part.companies() == 0)
              0
            @else
              <a class="figure" href="${list.with("verdict", verdict).with("sort", SortKey.LIABILITIES).url()}">${v.count(part.companies())}<small>${v.say(DisplayFormat.money(part.sum().thousands()))}</small></a>
              @template.web.part.suspectPart(v = v, totals = part)
            @endif
          </td>
        @endfor
        <td class="number whole" data-label="${share}">
          ${v.say(DisplayFormat.share(row.insolvent(), row.totals().companies()))}
          <svg class="share" viewBox="0 0 100 8" aria-hidden="true">
            <rect class="fill-rest" width="100" height="8"></rect>
            <rect class="fill-worst" width="${row.percent(SummaryVerdict.SUPERCRITICAL)}" height="8"></rect>
            <rect class="fill-bad" x="${row.percent(SummaryVerdict.SUPERCRITICAL)}" width="${row.percent(SummaryVerdict.CRITICAL)}" height="8"></rect>
          </svg>
        </td>
      </tr>
    @endfor
  </table>
  <p class="note">${v.t("Under each number of companies are their liabilities. A number opens those companies, the largest liabilities first.", "Під кількістю підприємств — їхні зобов’язання. Число відкриває список цих підприємств, від найбільших зобов’язань.")}</p>
</section>
