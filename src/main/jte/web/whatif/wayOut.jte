@import org.solvencywatch.analysis.insolvency.WayOut
@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.valuation.plan.Instrument
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.whatif.PlanForm
@param PageContext v
@param Assessment assessment
!{WayOut wayOut = assessment.wayOut();}
@if(wayOut != null)
  !{PlanForm form = PlanForm.blank(assessment.company(), assessment.period());}
  <section class="card" id="way-out">
    <div class="line">
      <h2>${v.t("What would clear the status", "Умови виходу з критичного стану")}</h2>
      <div class="actions on-screen">
        @if(wayOut.debtRelief() != null)
          <a class="button" id="try-debt-relief" href="${v.to(form.with(Instrument.WRITE_OFF, wayOut.debtRelief()).url()).url()}">${v.t("Try the write-off", "Підставити списання")}</a>
        @endif
        <a class="button" id="try-new-equity" href="${v.to(form.with(Instrument.NEW_EQUITY, wayOut.newEquity()).url()).url()}">${v.t("Try the new equity", "Підставити внесок")}</a>
      </div>
    </div>
    <p>${v.say(wayOut.text(assessment.rules()))} <span class="note">${v.say(WayOut.CAVEAT)}</span></p>
  </section>
@endif
