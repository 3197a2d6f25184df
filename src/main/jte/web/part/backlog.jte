@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param String name
@param long waiting
@param int percent
<label>
  <progress max="100" value="${percent}"></progress>
  ${waiting == 0 ? v.t("{}: none", "{}: немає", name) : v.t("{}: up to {} ({}% done)", "{}: до {} (виконано {}%)", name, v.count(waiting), percent)}
</label>
