@import org.solvencywatch.analysis.signals.Signal
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param Signal signal
<div class="evidence muted">
  @template.web.part.badge(v = v, code = signal.evidence())
  ${v.say(signal.evidenceText())}
</div>
