@import java.util.List
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param List<String> names
@for(String name : names)
  @if(!v.param(name).isEmpty())
    <input type="hidden" name="${name}" value="${v.param(name)}">
  @endif
@endfor
