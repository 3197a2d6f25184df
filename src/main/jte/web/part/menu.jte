@import org.solvencywatch.web.list.FilterMenu
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param FilterMenu menu
<label>${v.say(menu.label())}
  <select name="${menu.name()}">
    <option value="">${v.say(menu.any())}</option>
    @for(String option : menu.options().keySet())
      <option value="${option}" selected="${option.equals(menu.value())}">${v.say(menu.options().get(option))}</option>
    @endfor
  </select>
</label>
