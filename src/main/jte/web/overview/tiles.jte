@import org.solvencywatch.analysis.insolvency.Freshness
@import org.solvencywatch.analysis.insolvency.SummaryVerdict
@import org.solvencywatch.web.page.OverviewPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param OverviewPage page
!{long companies = page.chosen().companies();}
<div class="tiles">
  <a class="tile" href="${page.list().url()}">
    <span>${page.period() == null ? v.t("Companies on file", "Усього підприємств") : v.t("Reported for {}", "Подали звіт за {}", v.dated(page.period()))}</span>
    <b>${v.count(companies)}</b>
    <small>${v.t("Liabilities: {}", "Зобов’язання: {}", DisplayFormat.money(page.chosen().sum().thousands()))}</small>
    @template.web.part.suspectPart(v = v, totals = page.chosen())
    @if(page.withoutReport() > 0)
      <small>${v.t("Not counted, with only earlier reports: {}", "Не враховано тих, хто має лише раніші звіти: {}", v.count(page.withoutReport()))}</small>
    @endif
  </a>
  @for(OverviewPage.Tile tile : page.tiles())
    <a class="tile" href="${tile.link().url()}">
      <span class="badge ${tile.code() == SummaryVerdict.NO_SIGNS && v.age().isAllOld() ? "dated" : DisplayNames.tone(tile.code())}">${v.say(tile.code())}</span>
      <b>${v.count(tile.totals().companies())} <small>${v.say(DisplayFormat.share(tile.totals().companies(), companies))}</small></b>
      @if(tile.code() != SummaryVerdict.NOT_ASSESSED)
        <small>${v.t("Liabilities: {}", "Зобов’язання: {}", DisplayFormat.money(tile.totals().sum().thousands()))}</small>
        @template.web.part.suspectPart(v = v, totals = tile.totals())
      @endif
      @if(tile.behind() > 0)
        <small>${v.t("With no recent report: {}", "З них без свіжого звіту: {}", v.count(tile.behind()))}</small>
      @elseif(tile.code() == Freshness.BEHIND)
        <small>${v.t("Not critical when last assessed; not known now", "Востаннє критичних ознак не було; теперішній стан невідомий")}</small>
      @endif
    </a>
  @endfor
</div>
