@import org.solvencywatch.filing.SafeText
@import org.solvencywatch.readmodel.desk.CaseRow
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.desk.CaseForm
@param PageContext v
@param CaseRow row
@param boolean withNote = true
<td class="whole case">
  <label>
    @if(v.mayUseDesk())<input type="checkbox" form="bulk" name="company" value="${CaseForm.valueOf(v.desk(), row.company())}" aria-label="${v.t("Tick {}", "Позначити {}", row.company())}">@endif
    <span class="status">${row.isReopened() ? v.t("New again", "Знову нова") : v.say(row.status())}</span>
  </label>
  @if(row.assignee() != null)<small class="assignee">${v.say(row.assignee())}</small>@endif
  @if(withNote && row.note() != null)<small><q>${v.say(SafeText.cut(row.note().text(), 60))}</q></small>@endif
</td>
