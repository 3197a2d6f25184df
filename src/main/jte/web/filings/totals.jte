@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.upload.StatementTotals
@param PageContext v
@param StatementTotals totals
<dl class="figures">
  <div><dt>${v.t("Assets, UAH k", "Активи, тис. грн")}</dt><dd>${v.say(DisplayFormat.amount(totals.assets()))}</dd></div>
  <div><dt>${v.t("Liabilities", "Зобов’язання")}</dt><dd>${v.say(DisplayFormat.amount(totals.liabilities()))}</dd></div>
  <div><dt>${v.t("Equity", "Власний капітал")}</dt><dd>${v.say(DisplayFormat.amount(totals.equity()))}</dd></div>
  <div><dt>${v.t("Sales since 1 January", "Дохід із 1 січня")}</dt><dd>${v.say(DisplayFormat.amount(totals.sales()))}</dd></div>
  <div><dt>${v.t("Net result", "Чистий результат")}</dt><dd>${v.say(DisplayFormat.amount(totals.netResult()))}</dd></div>
</dl>
