@import org.solvencywatch.desk.CaseStatus
@import org.solvencywatch.desk.DeskChange
@import org.solvencywatch.readmodel.desk.CaseRow
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.desk.CaseForm
@param PageContext v
@param CaseRow row = null
<input type="hidden" name="back" value="${(v.here().isTooLong() ? v.to(v.here().path()) : v.here()).url()}${row == null ? "" : "#case"}">
<div class="fields">
  <label>${v.t("Status", "Статус")}
    <select name="status">
      @if(row == null)<option value="">${v.t("Leave as it is", "Не змінювати")}</option>@endif
      @for(CaseStatus status : CaseStatus.values())
        <option value="${status.name()}" selected="${row != null && row.status() == status}">${v.say(status)}</option>
      @endfor
    </select>
  </label>
  <label>${v.t("Assigned to", "Відповідальна особа")}
    <input name="assignee" list="assignees" maxlength="${DeskChange.CaseChanged.MAX_ASSIGNEE}" autocomplete="off" value="${row == null ? null : row.assignee()}" placeholder="${row == null ? v.t("Leave as it is", "Не змінювати") : null}">
  </label>
  <label class="wide">${v.t("Add a note", "Додати нотатку")}
    <textarea name="note" rows="${row == null ? 1 : 3}" maxlength="${DeskChange.CaseChanged.MAX_NOTE}"></textarea>
  </label>
</div>
<datalist id="assignees">
  @for(String name : CaseForm.assignees(v.desk()))<option value="${name}"></option>@endfor
</datalist>
<div class="actions">
  <button class="button primary" id="save-case">${v.t("Save", "Зберегти")}</button>
  <button class="button" id="take" name="take" value="1">${v.t("Take for review", "Узяти на розгляд")}</button>
  @if(row == null)<button class="button" name="unassign" value="1">${v.t("Unassign", "Зняти призначення")}</button>@endif
</div>
