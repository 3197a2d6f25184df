@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param String name
@param String label
<%-- A date field would drop a time that the URL gave. --%>
<label>${label}
  <input type="${v.param(name).length() > 10 ? "text" : "date"}" name="${name}" value="${v.param(name)}">
</label>
