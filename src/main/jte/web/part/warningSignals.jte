@import org.solvencywatch.web.page.EventView
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param EventView warning
@template.web.part.signalChips(v = v, raised = warning.signals("raised"), cleared = warning.signals("cleared"))
<details id="w${warning.id()}">
  <summary>${v.t("The text as sent", "Надісланий текст")}</summary>
  <p class="as-sent">${v.say(warning.message())}</p>
</details>
