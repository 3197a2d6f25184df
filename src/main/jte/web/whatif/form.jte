@import java.util.List
@import org.solvencywatch.analysis.statements.Balance
@import org.solvencywatch.valuation.plan.Instrument
@import org.solvencywatch.valuation.plan.StepField
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.whatif.FormStep
@import org.solvencywatch.web.whatif.PlanForm
@param PageContext v
@param PlanForm form
@param Balance balance
<form id="plan" action="${PlanForm.PATH}">
  <input type="hidden" name="company" value="${form.company().value()}">
  <input type="hidden" name="period" value="${form.period().toString()}">
  @template.web.part.keep(v = v, names = List.of("portfolio"))
  @for(int i = 0; i < form.steps().size(); i++)
    !{FormStep step = form.steps().get(i);}
    <fieldset>
      <legend>${i + 1}. ${v.say(step.instrument().title())}@if(!step.isBlank()) · <a href="${v.to(form.without(i).url()).url()}">${v.t("Remove", "Вилучити")}</a>@endif</legend>
      <input type="hidden" name="${PlanForm.parameter(i)}" value="${step.instrument().toString()}">
      <div class="fields">
        @for(StepField field : step.instrument().fields())
          @template.web.whatif.field(v = v, step = step, field = field, prefix = PlanForm.parameter(i) + ".", balance = balance)
        @endfor
      </div>
    </fieldset>
  @endfor
  <div class="fields">
    <label>${v.t("Name of the plan", "Назва плану")}
      <input name="name" value="${form.name()}" maxlength="200" autocomplete="off">
    </label>
    <label>${v.t("One more step", "Ще один захід")}
      <select name="add">
        <option value="">${v.t("None", "Немає")}</option>
        @for(Instrument instrument : Instrument.values())
          <option value="${instrument.toString()}">${v.say(instrument.title())}</option>
        @endfor
      </select>
    </label>
  </div>
  <div class="actions">
    <button class="button primary" id="apply-plan">${v.t("Show before and after", "Показати до і після")}</button>
    <button class="button" id="add-step">${v.t("Add the step", "Додати захід")}</button>
  </div>
</form>
