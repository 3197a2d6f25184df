@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.readmodel.query.PeerQuery
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.chart.IndicatorChart
@import org.solvencywatch.web.page.CompanyPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param CompanyPage page
!{WatchlistRow now = page.now();}
!{Assessment shown = page.shown();}
!{String name = v.say(DisplayFormat.company(now.name(), now.company()));}
@template.web.layout(v = v, title = name, content = @`
  <div class="line">
    <h1>${name}</h1>
    <button class="button" id="print" hidden>${v.t("Print", "Друкувати")}</button>
  </div>
  <p class="lead">
    ${v.t("Code", "Код")} ${now.company().value()}
    @if(now.kved() != null) · ${v.t("KVED", "КВЕД")} ${v.say(now.kved())}@endif
    · <a href="/watchlist?sector=${now.section()}">${v.say(DisplayNames.section(now.section()))}</a>
  </p>
  <div class="tiles">
    <div class="tile">
      <span>${v.t("Standing now", "Стан зараз")}</span>
      <b id="standing">@template.web.badge(v = v, code = now.standing())</b>
      <small>${v.t("Level in {}", "Рівень за {}", now.period())}: ${v.say(now.level())}</small>
    </div>
    <div class="tile">
      <span>${v.t("Priority", "Пріоритет")}</span>
      <b>${v.say(DisplayFormat.priority(now, shown.rules()))}</b>
      <small>${v.t("Chance of a court case within {}", "Ймовірність судової справи протягом {}", DisplayFormat.priorityMonths(shown.rules()))}</small>
    </div>
    <div class="tile">
      <span>${v.t("Liabilities", "Зобов’язання")}</span>
      <b>${v.say(DisplayFormat.money(now.liabilities()))}</b>
      <small>${v.t("Assets {}", "Активи: {}", DisplayFormat.money(now.assets()))}</small>
    </div>
    <div class="tile">
      <span>${v.t("Signals raised", "Активні сигнали")}</span>
      <b>${now.signals().size()}</b>
      <small>${v.t("Alerts so far: {}", "Усього сповіщень: {}", v.count(page.alerts().total()))}</small>
    </div>
  </div>
  <nav class="periods" aria-label="${v.t("Periods", "Періоди")}">
    @for(Assessment each : page.history())
      <a href="${ConsoleUrl.company(now.company()).with("period", each.period()).url()}" aria-current="${each.period().equals(shown.period()) ? "page" : null}">${each.period().toString()}</a>
    @endfor
  </nav>
  <nav class="contents" aria-label="${v.t("On this page", "На цій сторінці")}">
    <a href="#signals">${v.t("Signals", "Сигнали")}</a>
    <a href="#models">${v.t("Models", "Моделі")}</a>
    <a href="#ratios">${v.t("Ratios", "Коефіцієнти")}</a>
    <a href="#structure">${v.t("Structure", "Структура")}</a>
    <a href="#filed">${v.t("As filed", "Як подано")}</a>
    <a href="#faults">${v.t("Quality", "Якість")}</a>
    <a href="#alerts">${v.t("Alerts", "Сповіщення")}</a>
    <span>${v.t("Amounts are in thousands of hryvnias", "Суми — у тисячах гривень")}</span>
  </nav>
  @if(page.otherRules())
    <div class="notice" id="other-rules">
      <p>${v.t("This company has assessments that were made under other rules than the console's, {}. The figures above are the published ones; those below are worked out under the console's rules, and can differ.", "Оцінки цього підприємства зроблено за іншими правилами, ніж має консоль ({}). Вище — опубліковані дані; нижче — розраховані за правилами консолі, і вони можуть відрізнятися.", shown.rules().version())}</p>
      <p>${v.t("Published for {} under {}:", "Опубліковано за {} за правилами {}:", shown.period(), page.published().path("rules_version").asText())} ${v.say(page.published().path("explanation").asText())}</p>
    </div>
  @endif
  @template.web.verdict(v = v, assessment = shown)
  <section class="card" id="trend">
    <h2>${v.t("By quarter", "За кварталами")}</h2>
    <div class="charts">
      @for(IndicatorChart plot : page.plots())
        @template.web.plot(v = v, plot = plot)
      @endfor
    </div>
    @template.web.blocks(v = v, blocks = page.trend())
  </section>
  @template.web.diagnosis(v = v, page = page)
  <section class="card" id="ratios">
    <h2>${v.t("Ratios", "Коефіцієнти")}</h2>
    @if(page.peerPosition() != null)
      <p class="note">${v.t("The percentile is the share of the peers with a value whose value is lower; it takes at least {} of them. A high one is not always good.", "Процентиль — частка підприємств групи з нижчим значенням серед тих, що його мають; таких має бути щонайменше {}. Високий процентиль не завжди добрий.", PeerQuery.FEWEST)}</p>
    @endif
    @template.web.blocks(v = v, blocks = page.ratios())
  </section>
  <section class="card" id="structure">
    <h2>${v.t("Structure and change", "Структура та зміни")}</h2>
    @template.web.blocks(v = v, blocks = page.structure())
  </section>
  <div class="halves">
    <section class="card" id="filed">
      <h2>${v.t("As filed", "Як подано")}</h2>
      @template.web.blocks(v = v, blocks = page.asFiled())
    </section>
    <div>
      <section class="card" id="faults">
        <h2>${v.t("Quality of the filing", "Якість звітності")}</h2>
        @if(page.flaws().isEmpty())
          <p class="note">${v.t("No fault was found.", "Недоліків не виявлено.")}</p>
        @endif
        <ol class="feed">
          @for(CompanyPage.FaultRow flaw : page.flaws())
            <li>${v.say(flaw.message().capitalised())}<small>${flaw.code()} ${flaw.column()}</small></li>
          @endfor
        </ol>
      </section>
      <section class="card" id="alerts">
        <h2>${v.t("Alert history", "Історія сповіщень")}</h2>
        @if(page.alerts().total() == 0)
          <p class="note">${v.t("There has been no alert about this company.", "Сповіщень про це підприємство не було.")}</p>
        @endif
        @template.web.alerts(v = v, alerts = page.alerts().items(), rules = shown.rules())
        @if(page.alerts().hasNext())
          <a href="/alerts?company=${now.company().value()}">${v.t("All {}", "Усі: {}", v.count(page.alerts().total()))}</a>
        @endif
      </section>
      @if(page.warnings().total() > 0)
        <section class="card" id="warnings">
          <div class="line">
            <h2>${v.t("Latest warnings", "Останні попередження")}</h2>
            <a href="/warnings?company=${now.company().value()}">${v.t("All {}", "Усі: {}", v.count(page.warnings().total()))}</a>
          </div>
          @template.web.warnings(v = v, warnings = page.warnings().items())
        </section>
      @endif
    </div>
  </div>
  <p class="note">${v.t("Rules: {}", "Правила: {}", shown.rules().version())}</p>
`)
