@import org.solvencywatch.analysis.statements.Balance
@import org.solvencywatch.i18n.NumberText
@import org.solvencywatch.report.names.OfficialNames
@import org.solvencywatch.valuation.plan.StepField
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.whatif.FormStep
@param PageContext v
@param FormStep step
@param StepField field
@param String prefix
@param Balance balance = null
!{String value = step.valueOf(field);}
<label class="${field.kind() == StepField.Kind.BALANCE ? "wide" : null}">${v.say(field.caption())}
  @if(!field.lines().isEmpty())
    <select name="${prefix + field.key()}">
      @for(int line : field.lines())
        @if(balance.lines().get(line) > 0 || value.equals(Integer.toString(line)))
          <option value="${line}" selected="${value.equals(Integer.toString(line))}">${line} ${v.say(OfficialNames.line(Integer.toString(line)))}: ${v.say(NumberText.thousands(balance.lines().get(line)))}</option>
        @endif
      @endfor
    </select>
  @elseif(field.kind() == StepField.Kind.BALANCE)
    <textarea name="${prefix + field.key()}" rows="2" placeholder="1010=900; 1165=30; 1400=630; 1615=300">${value}</textarea>
  @else
    <input name="${prefix + field.key()}" value="${value}" maxlength="100" autocomplete="off">
  @endif
</label>
