@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param Object code
<span class="badge ${DisplayNames.tone(code)}">${v.say(code)}</span>
