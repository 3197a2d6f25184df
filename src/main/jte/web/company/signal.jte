@import org.solvencywatch.analysis.signals.RaisedSignal
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param RaisedSignal raised
<li>
  @template.web.part.badge(v = v, code = raised.signal().tier())
  ${raised.trigger().approximate() ? "~" : ""}${v.say(raised.message())}
  @template.web.company.evidence(v = v, signal = raised.signal())
</li>
