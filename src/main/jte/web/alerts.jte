@import com.fasterxml.jackson.databind.node.ObjectNode
@import java.util.List
@import org.solvencywatch.analysis.level.Standing
@import org.solvencywatch.analysis.rules.Rules
@import org.solvencywatch.monitor.Alert
@import org.solvencywatch.monitor.Warning
@import org.solvencywatch.web.Address
@import org.solvencywatch.web.Names
@import org.solvencywatch.web.Shown
@import org.solvencywatch.web.Visit
@param Visit v
@param List<ObjectNode> alerts
@param Rules rules
<ol class="feed">
  @for(ObjectNode alert : alerts)
    !{String id = alert.path("company_id").asText();}
    <li class="alert">
      <div class="line">
        <a href="${Address.company(id).url()}">${v.say(Shown.company(alert.path("company_name").textValue(), id))}@if(alert.hasNonNull("company_name")) <span class="muted">${id}</span>@endif</a>
        <time datetime="${alert.path("published_at").asText()}">${v.time(alert.path("published_at").asText())}</time>
      </div>
      <div>
        @template.web.badge(v = v, code = Names.code(Standing.class, alert.path("level")))
        <b>${v.say(Names.code(Alert.Kind.class, alert.path("kind")))}</b>
        <span class="muted">· ${alert.path("period").asText("–")} · ${v.say(Names.code(Warning.Cause.class, alert.path("cause")))}</span>
      </div>
      <details id="a${alert.path("alert_id").asText()}">
        <summary>
          <span>Пп ${v.say(Shown.amount(Shown.number(alert.path("pp"))))} ·</span>
          <span>Кп ${v.say(Shown.kp(Shown.number(alert.path("kp")), rules))} ·</span>
          <span>Кз ${v.say(Shown.kz(Shown.number(alert.path("kz")), rules))} ·</span>
          <span>${v.t("owes", "борг")} ${v.say(Shown.money(Shown.number(alert.path("liabilities"))))}</span>
        </summary>
        <p>${v.say(alert.path("message").asText())}</p>
      </details>
    </li>
  @endfor
</ol>
