@import org.solvencywatch.readmodel.projection.PipelineStatus
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param PipelineStatus status
@if(status.build().problem() != null)
  <p class="notice">${v.t("These figures are not being updated:", "Ці дані зараз не оновлюються:")} <span lang="en">${status.build().problem()}</span>.</p>
@elseif(!status.build().caughtUp() || status.lasting())
  <div class="notice backlogs">
    <b>${v.t("Lists and totals are incomplete until this work is done.", "Списки й підсумки неповні, доки триває ця робота.")}</b>
    @if(status.filings() != null)
      @template.web.part.backlog(v = v, name = v.t("Filings to be assessed", "Звіти, що чекають на оцінку"), waiting = status.filings().waiting(), percent = status.filings().percent())
    @endif
    !{boolean built = status.build().caughtUp();}
    @template.web.part.backlog(v = v, name = v.t("Results to be read into the console", "Результати, які консоль має зчитати"), waiting = built ? status.events().waiting() : status.build().waiting(), percent = built ? status.events().percent() : status.build().percent())
    !{var toGo = status.timeToGoText();}
    @if(toGo != null)
      <span>${v.t("At the present pace, what waits now takes {}.", "За нинішнього темпу на те, що вже чекає, піде {}.", toGo)}</span>
    @endif
  </div>
@endif
