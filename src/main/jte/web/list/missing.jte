@import org.solvencywatch.web.list.FilterForm
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param FilterForm form
@if(!form.missing().isEmpty())
  <p class="notice">${v.say(form.missingCodes())}</p>
@endif
