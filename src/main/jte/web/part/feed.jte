@import java.util.List
@import org.solvencywatch.readmodel.query.EventRow
@import org.solvencywatch.web.page.EventView
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param List<EventRow> events
@param boolean named = true
<ol class="feed">
  @for(EventRow row : events)
    !{EventView event = new EventView(row);}
    <li class="${event.isAlert() ? "alert" : "warning"}">
      <div class="line">
        @if(named)
          <a href="${v.to(ConsoleUrl.company(event.companyId())).url()}">${v.say(DisplayFormat.company(event.companyName(), event.companyId()))}@if(event.companyName() != null) <span class="muted">${event.companyId()}</span>@endif</a>
        @endif
        @template.web.part.time(v = v, at = event.sentAt())
      </div>
      @if(event.isAlert())
        @template.web.part.alertChange(v = v, alert = event)
      @endif
      <small>
        @if(event.period() != null)${v.dated(event.period())} · @endif${v.say(event.cause())}
        @if(event.number("liabilities") != null) · ${v.t("liabilities {}", "зобов’язання {}", DisplayFormat.money(event.number("liabilities")))}@endif
      </small>
      @template.web.part.suspectUnit(v = v, suspect = event.hasSuspectUnit())
      @if(event.isAlert())
        @template.web.part.alertFigures(v = v, alert = event)
      @else
        @template.web.part.warningSignals(v = v, warning = event)
      @endif
    </li>
  @endfor
</ol>
