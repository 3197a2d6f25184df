@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.whatif.ShockPage
@import org.solvencywatch.web.whatif.ShockResult
@import org.solvencywatch.web.whatif.ShockRun
@param PageContext v
@param ShockPage page
!{ShockRun run = page.run();}
!{ShockResult result = page.result();}
!{String title = v.t("A shock on {}", "Стрес-тест портфеля {}", run.portfolio.name());}
@template.web.layout(v = v, title = title, live = result == null, content = @`
  <h1>${title}</h1>
  <p class="lead">${v.say(run.shock.text())} ${v.t("It is applied to each company's latest balance.", "Шок застосовано до останнього балансу кожного підприємства.")} @template.web.part.time(v = v, at = run.startedAt)</p>
  @if(!run.caughtUp)
    <p class="notice">${v.t("Some filings were still being processed when this was worked out. Run it again once they are in.", "Під час розрахунку частина звітів ще оброблялася. Повторіть його, коли обробку буде завершено.")}</p>
  @endif
  <div id="shock-result" data-live>
    @if(result == null)
      <p class="card">
        <label><progress max="${run.portfolio.borrowers().size()}" value="${run.done()}"></progress> ${v.t("Companies worked out: {} of {}", "Розраховано підприємств: {} із {}", v.count(run.done()), v.count(run.portfolio.borrowers().size()))}</label>
        <a href="${v.here().url()}">${v.t("Refresh", "Оновити")}</a>
      </p>
    @else
      @template.web.whatif.shockResult(v = v, page = page)
    @endif
  </div>
  @template.web.whatif.shockForm(v = v, form = page.form())
`)
