@import org.solvencywatch.web.page.PageContext
@param PageContext v
<form class="card" id="bulk" method="post" action="/cases" aria-label="${v.t("Change the ticked review files", "Змінити позначені картки розгляду")}">
  <b>${v.t("Ticked", "Позначено")} <span id="ticked"></span></b>
  @template.web.desk.fields(v = v)
</form>
