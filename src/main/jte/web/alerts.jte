@import com.fasterxml.jackson.databind.node.ObjectNode
@import java.util.List
@import org.solvencywatch.analysis.insolvency.Standing
@import org.solvencywatch.analysis.rules.Rules
@import org.solvencywatch.monitor.Alert
@import org.solvencywatch.monitor.Warning
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param List<ObjectNode> alerts
@param Rules rules
<ol class="feed">
  @for(ObjectNode alert : alerts)
    !{String id = alert.path("company_id").asText();}
    <li class="alert">
      <div class="line">
        <a href="${ConsoleUrl.company(id).url()}">${v.say(DisplayFormat.company(alert.path("company_name").textValue(), id))}@if(alert.hasNonNull("company_name")) <span class="muted">${id}</span>@endif</a>
        <time datetime="${alert.path("published_at").asText()}">${v.time(alert.path("published_at").asText())}</time>
      </div>
      <div>
        @template.web.badge(v = v, code = DisplayNames.code(Standing.class, alert.path("level")))
        <b>${v.say(DisplayNames.code(Alert.Kind.class, alert.path("kind")))}</b>
        <span class="muted">· ${alert.path("period").asText("–")} · ${v.say(DisplayNames.code(Warning.Cause.class, alert.path("cause")))}</span>
      </div>
      <details id="a${alert.path("alert_id").asText()}">
        <summary>
          <span>Пп ${v.say(DisplayFormat.amount(DisplayFormat.number(alert.path("pp"))))} ·</span>
          <span>Кп ${v.say(DisplayFormat.kp(DisplayFormat.number(alert.path("kp")), rules))} ·</span>
          <span>Кз ${v.say(DisplayFormat.kz(DisplayFormat.number(alert.path("kz")), rules))} ·</span>
          <span>${v.t("owes", "борг")} ${v.say(DisplayFormat.money(DisplayFormat.number(alert.path("liabilities"))))}</span>
        </summary>
        <p>${v.say(alert.path("message").asText())}</p>
      </details>
    </li>
  @endfor
</ol>
