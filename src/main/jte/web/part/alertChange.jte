@import org.solvencywatch.web.page.EventView
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param EventView alert
<div>
  @template.web.part.badge(v = v, code = alert.verdict())
  <b>${v.say(alert.kind())}</b>
</div>
