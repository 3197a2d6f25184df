@import org.solvencywatch.analysis.quality.SuspectUnitCheck
@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.report.names.OfficialNames
@import org.solvencywatch.web.chart.IndicatorChart
@import org.solvencywatch.web.page.CompanyPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.whatif.PlanForm
@param PageContext v
@param CompanyPage page
!{WatchlistRow now = page.now();}
!{Assessment shown = page.shown();}
!{String name = v.say(DisplayFormat.company(now.name(), now.company()));}
@template.web.layout(v = v, title = name, content = @`
  <div class="line">
    <h1>${name}</h1>
    <div class="actions">
      @if(v.hasDesk())
        <a class="on-screen" href="#case">${v.t("Review file: {}", "Картка розгляду: {}", v.say(v.desk().desk().caseOf(now.company()).status()))}</a>
      @endif
      @template.web.filings.withdrawLink(v = v, company = now.company(), period = shown.period())
      <a id="view" href="${v.here().with("view", page.inFull() ? null : "full").url()}">${page.inFull() ? v.t("Show the memo only", "Показати лише довідку") : v.t("Unfold everything", "Розгорнути все")}</a>
      <button class="button" id="print" hidden>${page.inFull() ? v.t("Print in full", "Друкувати повністю") : v.t("Print the memo", "Друкувати довідку")}</button>
    </div>
  </div>
  <div class="line identity">
    <p class="lead">
      ${v.t("Code", "Код")} ${now.company().value()}
      @if(now.kved() != null) · ${v.t("KVED", "КВЕД")} ${v.say(now.kved())}@endif
      · <a href="${v.to("/watchlist").with("sector", now.section()).url()}">${v.say(OfficialNames.section(now.section()))}</a>
    </p>
    <nav class="periods" aria-label="${v.t("Periods", "Періоди")}">
      @for(Assessment each : page.history())
        <a href="${v.here().with("period", each.period()).url()}" aria-current="${each.period().equals(shown.period()) ? "page" : null}">${each.period().toString()}</a>
      @endfor
    </nav>
  </div>
  @template.web.company.notices(v = v, page = page)
  @template.web.company.tiles(v = v, page = page)
  @template.web.whatif.wayOut(v = v, assessment = shown)
  <div class="halves">
    @template.web.company.verdict(v = v, page = page)
    @template.web.company.changes(v = v, summary = page.summary())
  </div>
  @if(v.hasDesk())
    @template.web.desk.review(v = v, company = now.company(), printed = page.inFull())
  @endif
  @template.web.company.signals(v = v, page = page)
  <section class="card" id="trend">
    <h2>${v.t("Over time", "У динаміці")}</h2>
    <div class="charts">
      @for(IndicatorChart plot : page.plots())
        @template.web.chart.plot(v = v, plot = plot)
      @endfor
    </div>
    @if(!page.suspectPeriods().isEmpty())
      <p class="note" id="suspect-periods">${v.say(SuspectUnitCheck.caution(page.suspectPeriods()))}</p>
    @endif
  </section>
  @if(shown.verdict() != null)
    <div class="on-screen">
      @template.web.company.fold(id = "what-if", title = v.t("What if: try a recovery plan or a shock", "Що, якщо: план санації або шок"), open = page.inFull(), content = @`
        @template.web.whatif.form(v = v, form = PlanForm.blank(shown.company(), shown.period()), balance = shown.accounts().balance())
      `)
    </div>
  @endif
  @template.web.company.folds(v = v, page = page)
  <p class="note">${v.t("Amounts with no unit are in thousands of hryvnias. Rules: {}. As of {}.", "Суми без одиниці виміру — у тисячах гривень. Правила: {}. Станом на {}.", shown.rules().version(), v.age().today())}</p>
`)
