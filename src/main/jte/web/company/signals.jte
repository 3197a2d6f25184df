@import java.util.List
@import org.solvencywatch.analysis.priority.Priority
@import org.solvencywatch.analysis.signals.RaisedSignal
@import org.solvencywatch.i18n.Text
@import org.solvencywatch.web.page.CompanyPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param CompanyPage page
!{Priority priority = page.shown().diagnosis().priority();}
!{List<RaisedSignal> leading = page.leadingSignals();}
<div class="halves">
  <section class="card" id="signals">
    <h2>${v.t("Signals", "Сигнали")}</h2>
    @if(leading.isEmpty() && page.otherSignals().isEmpty())
      <p class="note">${page.furtherSignals().isEmpty() ? v.t("This report raises none.", "За цим звітом не спрацював жоден.") : v.t("This report raises only unsupported ones.", "За цим звітом спрацювали лише непідтверджені.")}</p>
    @endif
    <ol class="feed">
      @for(RaisedSignal raised : leading)
        @template.web.company.signal(v = v, raised = raised)
      @endfor
    </ol>
    @if(!page.otherSignals().isEmpty())
      <p>${v.t("Also raised now: {}.", "Зараз також активні: {}.", Text.join("; ", page.otherSignals().stream().map(signal -> DisplayNames.signal(signal.code())).toList()))}</p>
    @endif
    @if(!page.furtherSignals().isEmpty())
      <p class="note">${v.t("Further signals: {}.", "Інші сигнали: {}.", Text.join("; ", page.furtherSignals().stream().map(raised -> DisplayNames.signal(raised.code())).toList()))}</p>
    @endif
  </section>
  @if(priority != null)
    <section class="card" id="priority">
      <h2>${v.t("What drives the priority", "Що визначає пріоритет")}</h2>
      @template.web.part.blocks(v = v, blocks = page.priority(priority))
    </section>
  @endif
</div>
