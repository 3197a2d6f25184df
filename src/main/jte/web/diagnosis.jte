@import org.solvencywatch.analysis.catalogue.PeriodDiagnosis
@import org.solvencywatch.analysis.signals.RaisedSignal
@import org.solvencywatch.analysis.signals.Signal
@import org.solvencywatch.web.page.CompanyPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param CompanyPage page
!{PeriodDiagnosis diagnosis = page.shown().diagnosis();}
<div class="halves">
  <div>
    <section class="card" id="signals">
      <h2>${v.t("Signals", "Сигнали")}</h2>
      @if(diagnosis.signals().isEmpty())
        <p class="note">${v.t("This period sets off none.", "За цей період не спрацював жоден.")}</p>
      @endif
      <ol class="feed">
        @for(RaisedSignal finding : diagnosis.signals())
          <li>
            @template.web.badge(v = v, code = finding.signal().tier())
            ${finding.trigger().approximate() ? "~" : ""}${v.say(finding.message())}
            @template.web.evidence(v = v, signal = finding.signal())
          </li>
        @endfor
        @for(Signal signal : page.otherSignals())
          <li>
            @template.web.badge(v = v, code = signal.tier())
            ${v.t("{}: raised now; see the warnings below.", "{}: активний зараз; див. попередження нижче.", signal.name())}
            @template.web.evidence(v = v, signal = signal)
          </li>
        @endfor
      </ol>
    </section>
    <section class="card" id="rating">
      <h2>${v.t("Rating against peers", "Рейтинг у галузі")}</h2>
      @if(page.peerPosition() != null)
        <p>${v.t("Peers: {}, reports for {}. Companies: {}, as of {}.", "Група: {}, звіти за {}. Підприємств: {}, станом на {}.", DisplayNames.section(page.peerPosition().section()), page.peerPosition().period(), v.count(page.peerPosition().companies()), v.time(page.peerPosition().countedAt().toString()))}</p>
      @endif
      @template.web.blocks(v = v, blocks = page.rating())
    </section>
  </div>
  <div>
    @if(diagnosis.priority() != null)
      <section class="card" id="priority">
        <h2>${v.t("What drives the priority", "Що визначає пріоритет")}</h2>
        @template.web.blocks(v = v, blocks = page.priority(diagnosis.priority()))
      </section>
    @endif
    @if(diagnosis.recovery() != null)
      <section class="card" id="recovery">
        <h2>${v.t("What creditors would get", "Що отримали б кредитори")}</h2>
        @template.web.blocks(v = v, blocks = page.recovery(diagnosis.recovery()))
      </section>
    @endif
  </div>
</div>
<div class="halves">
  @template.web.models(v = v, assessment = page.shown())
  @if(page.shown().verdict() != null)
    @template.web.classes(v = v, diagnosis = diagnosis)
  @endif
</div>
