@import org.solvencywatch.filing.SafeText
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@if(v.caller() != null && v.caller().actor().id() != null)
  <span id="user" class="link" title="${v.caller().actor().name()}">${SafeText.cut(v.caller().actor().name(), 20)} (${v.say(v.caller().role().label())})</span>
@endif
@if(v.caller() != null && v.caller().hasSession())
  <form method="post" action="/sign-out"><button class="link">${v.t("Sign out", "Вийти")}</button></form>
@endif
