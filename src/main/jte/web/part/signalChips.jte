@import java.util.List
@import org.solvencywatch.analysis.signals.SignalEvidence
@import org.solvencywatch.analysis.signals.Signals
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param List<String> raised
@param List<String> cleared = java.util.List.of()
<div class="chips">
  @for(String code : raised)
    <span class="badge ${Signals.named(code).evidence() == SignalEvidence.UNSUPPORTED ? "plain" : DisplayNames.tone(Signals.named(code).tier())}">${v.say(DisplayNames.signal(code))}</span>
  @endfor
  @for(String code : cleared)
    <span class="badge plain">${v.t("Cleared", "Знято")}: ${v.say(Signals.named(code).name())}</span>
  @endfor
</div>
