@import org.solvencywatch.web.Names
@import org.solvencywatch.web.Visit
@param Visit v
@param Object code
<span class="badge ${Names.tone(code)}">${v.say(code)}</span>
