@import java.util.List
@import org.solvencywatch.analysis.plan.WhatIfResult
@import org.solvencywatch.analysis.quality.SuspectUnitCheck
@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.report.plan.WhatIfText
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.whatif.WhatIfPage
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param WhatIfPage page
!{Assessment filed = page.filed();}
!{WhatIfResult result = page.result();}
!{String name = v.say(DisplayFormat.company(filed.name(), filed.company()));}
!{String title = result == null ? v.t("What if", "Що, якщо") : v.say(WhatIfText.title(result));}
@template.web.layout(v = v, title = title + " · " + name, content = @`
  <div class="line">
    <h1>${title}</h1>
    @if(result != null)
      <div class="actions">
        @if(v.mayUseDesk())
          <form class="on-screen" method="post" action="${v.to(page.form().url().at("/cases/plan")).url()}">
            <button class="button" id="attach">${v.t("Attach to the review file", "Додати до картки розгляду")}</button>
          </form>
        @endif
        <button class="button" id="print" hidden>${v.t("Print the plan", "Друкувати план")}</button>
      </div>
    @endif
  </div>
  <p class="lead"><a href="${v.to(ConsoleUrl.company(filed.company())).with("period", filed.period()).url()}">${name}</a> · ${v.t("Code", "Код")} ${filed.company().value()} · ${v.t("the report for {}", "звіт за {}", v.dated(filed.period()))}</p>
  @if(filed.hasSuspectUnit())
    <p class="notice">${v.say(SuspectUnitCheck.caution(List.of(filed.period())))}</p>
  @endif
  <div class="plan">
    <div class="on-screen">
      <section class="card">
        <h2>${v.t("The plan", "План")}</h2>
        @if(page.refusal() != null)
          <p class="notice" id="refusal" role="alert">${v.say(page.refusal())}</p>
        @endif
        @template.web.whatif.form(v = v, form = page.form(), balance = filed.accounts().balance())
      </section>
      @template.web.whatif.wayOut(v = v, assessment = filed)
    </div>
    @if(result != null)
      <section class="card" id="result">
        <h2 id="effect">${v.say(WhatIfText.change(result))}</h2>
        @template.web.part.blocks(v = v, blocks = page.blocks())
        <p class="note">${v.t("Amounts with no unit are in thousands of hryvnias. Rules: {}. As of {}.", "Суми без одиниці виміру — у тисячах гривень. Правила: {}. Станом на {}.", filed.rules().version(), v.age().today())}</p>
      </section>
    @endif
  </div>
`)
