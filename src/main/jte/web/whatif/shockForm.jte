@import org.solvencywatch.valuation.plan.StepField
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.whatif.FormStep
@param PageContext v
@param FormStep form
<form class="card on-screen" id="shock" action="/shock">
  <h2>${v.t("Put a shock on the portfolio", "Стрес-тест портфеля")}</h2>
  <input type="hidden" name="portfolio" value="${v.portfolio().value()}">
  <div class="fields">
    @for(StepField field : form.instrument().fields())
      @template.web.whatif.field(v = v, step = form, field = field, prefix = "")
    @endfor
  </div>
  <div class="actions"><button class="button" id="run-shock">${v.t("See who would turn critical", "Показати, хто стане критичним")}</button></div>
</form>
