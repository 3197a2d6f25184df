@import org.solvencywatch.readmodel.desk.PortfolioExposure
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param PortfolioExposure part
@param PortfolioExposure all
<td class="number" data-label="${v.t("Borrowers", "Позичальників")}">${v.count(part.companies())}</td>
<td class="number" data-label="${v.t("Our exposure", "Заборгованість перед нами")}">
  ${v.say(DisplayFormat.money(part.exposure()))}
  @if(part != all && part.exposure() != null && all.exposure() != null)<small>${v.say(DisplayFormat.share(part.exposure(), all.exposure()))}</small>@endif
</td>
<td class="number" data-label="${v.t("Exposure × 12‑month chance", "Заборгованість × імовірність за 12 міс.")}">${v.say(DisplayFormat.money(part.weighted()))}</td>
