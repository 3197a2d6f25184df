@import org.solvencywatch.analysis.catalogue.PeriodDiagnosis
@import org.solvencywatch.analysis.signals.RaisedSignal
@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.readmodel.query.PeerQuery
@import org.solvencywatch.report.BankClassSection
@import org.solvencywatch.report.NormCheck
@import org.solvencywatch.report.names.OfficialNames
@import org.solvencywatch.web.page.CompanyPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@param PageContext v
@param CompanyPage page
!{Assessment shown = page.shown();}
!{PeriodDiagnosis diagnosis = shown.diagnosis();}
!{PeerQuery.PeerPosition peers = page.peerPosition();}
!{boolean open = page.inFull();}
<div class="${open ? "folds" : "folds on-screen"}">
  @template.web.company.fold(id = "workings", title = v.t("The verdict, line by line", "Розрахунок висновку"), open = open, content = @`
    <p>${v.say(shown.explanation())}</p>
    <ol class="feed">
      @for(NormCheck check : NormCheck.of(shown))
        <li><b>${v.say(check.name())}</b> <small>${v.t("Lines", "Рядки")} ${check.formula()}</small> ${v.say(check.workings())} = ${v.say(check.value())}</li>
      @endfor
    </ol>
  `)
  @if(!page.furtherSignals().isEmpty())
    @template.web.company.fold(id = "further-signals", title = v.t("Further signals", "Інші сигнали"), open = open, content = @`
      <ol class="feed">
        @for(RaisedSignal raised : page.furtherSignals())
          @template.web.company.signal(v = v, raised = raised)
        @endfor
      </ol>
    `)
  @endif
  @template.web.company.fold(id = "history", title = v.t("All periods in figures", "Усі періоди в цифрах"), open = open, content = @`
    @template.web.part.blocks(v = v, blocks = page.trend())
  `)
  @if(diagnosis.recovery() != null)
    @template.web.company.fold(id = "recovery", title = v.t("What creditors would get", "Що отримали б кредитори"), open = open, content = @`
      @template.web.part.blocks(v = v, blocks = page.recovery(diagnosis.recovery()))
    `)
  @endif
  @template.web.company.fold(id = "models", title = v.t("Bankruptcy models", "Моделі банкрутства"), open = open, content = @`
    @template.web.company.models(v = v, assessment = shown)
  `)
  @if(shown.verdict() != null)
    @template.web.company.fold(id = "classes", title = v.t("Classes", "Класи"), open = open, content = @`
      @template.web.company.classes(v = v, diagnosis = diagnosis)
    `)
    @template.web.company.fold(id = "bank-class", title = v.say(BankClassSection.TITLE), open = open, content = @`
      @template.web.part.blocks(v = v, blocks = page.bankClass())
    `)
  @endif
  @template.web.company.fold(id = "rating", title = v.t("Rating against peers", "Рейтинг у галузі"), open = open, content = @`
    @if(peers != null)
      <p>${v.t("Peers: {}, reports for {}. Companies: {}, as of", "Група: {}, звіти за {}. Підприємств: {}, станом на", OfficialNames.section(peers.section()), peers.period(), v.count(peers.companies()))} @template.web.part.time(v = v, at = peers.countedAt())</p>
    @endif
    @template.web.part.blocks(v = v, blocks = page.rating())
  `)
  @template.web.company.fold(id = "ratios", title = v.t("Ratios", "Коефіцієнти"), open = open, content = @`
    @if(peers != null)
      <p class="note">${v.t("The percentile is the share of the peers with a value whose value is lower; it takes at least {} of them. A high one is not always good.", "Процентиль — частка підприємств групи з нижчим значенням серед тих, що його мають; таких має бути щонайменше {}. Високий процентиль не завжди добрий.", PeerQuery.FEWEST)}</p>
    @endif
    @template.web.part.blocks(v = v, blocks = page.ratios())
  `)
  @template.web.company.fold(id = "structure", title = v.t("Structure and change", "Структура та зміни"), open = open, content = @`
    @template.web.part.blocks(v = v, blocks = page.structure())
  `)
  @template.web.company.fold(id = "filed", title = v.t("Statements as filed", "Подана звітність"), open = open, content = @`
    @template.web.part.blocks(v = v, blocks = page.asFiled())
  `)
  @template.web.company.fold(id = "faults", title = v.t("Quality of the filing", "Якість звітності"), open = open, content = @`
    @if(page.flaws().isEmpty())
      <p class="note">${v.t("No fault was found.", "Недоліків не виявлено.")}</p>
    @endif
    <ol class="feed">
      @for(CompanyPage.FaultRow flaw : page.flaws())
        <li>${v.say(flaw.message().capitalised())}<small>${v.say(flaw.kind())}@if(!v.say(flaw.column()).isEmpty()) · ${v.say(flaw.column())}@endif</small></li>
      @endfor
    </ol>
  `)
  @template.web.company.fold(id = "alerts", title = v.t("Alert history", "Історія сповіщень"), open = open, content = @`
    @if(page.alerts().total() == 0)
      <p class="note">${v.t("There has been no alert about this company.", "Сповіщень про це підприємство не було.")}</p>
    @endif
    @template.web.part.feed(v = v, events = page.alerts().items(), named = false)
    @if(page.alerts().hasNext())
      <a href="${ConsoleUrl.of("/alerts").with("company", shown.company()).url()}">${v.t("All {}", "Усі: {}", v.count(page.alerts().total()))}</a>
    @endif
  `)
  @if(page.warnings().total() > 0)
    @template.web.company.fold(id = "warnings", title = v.t("Latest early warnings", "Останні ранні попередження"), open = open, content = @`
      @template.web.part.feed(v = v, events = page.warnings().items(), named = false)
      <a href="${ConsoleUrl.of("/warnings").with("company", shown.company()).url()}">${v.t("All {}", "Усі: {}", v.count(page.warnings().total()))}</a>
    `)
  @endif
</div>
