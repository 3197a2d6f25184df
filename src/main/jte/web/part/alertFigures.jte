@import org.solvencywatch.report.names.IndicatorNames
@import org.solvencywatch.web.page.EventView
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param EventView alert
<details id="a${alert.id()}">
  <summary>${v.t("Figures, and the text as sent", "Показники й надісланий текст")}</summary>
  <p>
    ${v.say(IndicatorNames.PP)}: ${v.say(DisplayFormat.money(alert.number("pp")))}.
    ${v.say(IndicatorNames.KP)}: ${v.say(DisplayFormat.kp(alert.number("kp"), v.rules()))}.
    ${v.say(IndicatorNames.KZ)}: ${v.say(DisplayFormat.kz(alert.number("kz"), v.rules()))}.
  </p>
  <p class="as-sent">${v.say(alert.message())}</p>
</details>
