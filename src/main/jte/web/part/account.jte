@import org.solvencywatch.web.page.PageContext
@param PageContext v
@if(v.caller() != null && v.caller().hasSession())
  <form method="post" action="/sign-out"><button class="link">${v.t("Sign out", "Вийти")}</button></form>
@endif
