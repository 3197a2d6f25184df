@import org.solvencywatch.analysis.insolvency.SummaryVerdict
@import org.solvencywatch.i18n.NumberText
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.page.CompanyPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param CompanyPage page
!{WatchlistRow row = page.lead();}
<div class="tiles">
  <div class="tile" id="standing">
    <span>${v.t("Verdict", "Висновок")}</span>
    <div class="verdict">@template.web.part.verdict(v = v, row = row)</div>
  </div>
  <div class="tile" id="since">
    <span>${v.t("Since", "Відколи")}</span>
    @if(row.verdict() == SummaryVerdict.NOT_ASSESSED)
      <b>${v.say(NumberText.NO_VALUE)}</b>
    @else
      <b>${page.summary().since().toString()}</b>
      <small>${v.say(page.summary().sinceNote())}</small>
    @endif
  </div>
  <div class="tile">
    <span>${v.t("Review priority", "Пріоритет розгляду")}</span>
    <b>${v.say(DisplayFormat.priority(row, v.rules()))}</b>
    <small>${v.t("Estimated probability of bankruptcy proceedings within {}, by this report", "Розрахункова ймовірність відкриття справи про банкрутство протягом {}, за цим звітом", DisplayFormat.priorityMonths(v.rules()))}</small>
  </div>
  <div class="tile">
    <span>${v.t("Liabilities", "Зобов’язання")}</span>
    <b>${v.say(DisplayFormat.money(row.figures().liabilities()))}</b>
    <small>${v.t("Assets: {}", "Активи: {}", DisplayFormat.money(row.figures().assets()))}</small>
    @template.web.part.suspectUnit(v = v, suspect = row.figures().suspectUnit())
  </div>
</div>
