@import com.fasterxml.jackson.databind.JsonNode
@import com.fasterxml.jackson.databind.node.ObjectNode
@import java.util.List
@import org.solvencywatch.analysis.signals.SignalTier
@import org.solvencywatch.analysis.signals.Signals
@import org.solvencywatch.monitor.Warning
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param List<ObjectNode> warnings
<ol class="feed">
  @for(ObjectNode warning : warnings)
    !{String id = warning.path("company_id").asText();}
    <li class="warning">
      <div class="line">
        <a href="${ConsoleUrl.company(id).url()}">${v.say(DisplayFormat.company(warning.path("company_name").textValue(), id))}@if(warning.hasNonNull("company_name")) <span class="muted">${id}</span>@endif</a>
        <time datetime="${warning.path("published_at").asText()}">${v.time(warning.path("published_at").asText())}</time>
      </div>
      <div class="chips">
        @for(JsonNode signal : warning.path("raised"))
          <span class="badge ${DisplayNames.tone(DisplayNames.code(SignalTier.class, signal.path("tier")))}">${v.say(DisplayNames.signal(signal.path("code").asText()))}</span>
        @endfor
        @for(JsonNode signal : warning.path("cleared"))
          <span class="badge plain">${v.t("Cleared", "Знято")}: ${v.say(Signals.named(signal.path("code").asText()).name())}</span>
        @endfor
      </div>
      <details id="w${warning.path("warning_id").asText()}">
        <summary>${warning.path("period").asText("–")} · ${v.say(DisplayNames.code(Warning.Cause.class, warning.path("cause")))}</summary>
        <p>${v.say(warning.path("message").asText())}</p>
      </details>
    </li>
  @endfor
</ol>
