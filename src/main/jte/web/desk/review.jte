@import java.util.List
@import org.solvencywatch.desk.CaseHistoryEntry
@import org.solvencywatch.desk.DeskChange
@import org.solvencywatch.desk.Portfolio
@import org.solvencywatch.filing.CompanyId
@import org.solvencywatch.readmodel.desk.CaseRow
@import org.solvencywatch.web.desk.CaseText
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.desk.CaseForm
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.whatif.PlanForm
@param PageContext v
@param CompanyId company
@param boolean printed = true
!{CaseRow row = v.desk().desk().caseOf(company);}
!{List<CaseHistoryEntry> history = v.desk().desk().historyOf(company);}
<section class="${printed ? "card" : "card on-screen"}" id="case">
  <div class="line">
    <h2>${v.t("Review file", "Картка розгляду")}: <span id="case-status">${v.say(row.status())}</span></h2>
    <span id="case-assignee">${v.say(DeskChange.CaseChanged.assignment(row.assignee() == null ? "" : row.assignee()))}</span>
  </div>
  @for(Portfolio portfolio : v.desk().desk().state().portfolios().values())
    @if(portfolio.holds(company))
      <p class="note held">
        ${v.t("In the portfolio", "У портфелі")} <a href="${ConsoleUrl.of("/overview").with("portfolio", portfolio.name()).url()}">${portfolio.name().value()}</a>@if(portfolio.exposureOf(company) != null): ${v.t("our exposure is UAH {} thousand", "заборгованість перед нами {} тис. грн", DisplayFormat.amount(portfolio.exposureOf(company)))}@endif
      </p>
    @endif
  @endfor
  <div class="halves">
    @if(v.mayUseDesk())
      <form class="on-screen" method="post" action="/cases">
        <input type="hidden" name="company" value="${CaseForm.valueOf(v.desk(), row.company())}">
        <input type="hidden" name="shown_status" value="${row.status().name()}">
        <input type="hidden" name="shown_assignee" value="${row.assignee()}">
        @template.web.desk.fields(v = v, row = row)
      </form>
    @endif
    @if(history.isEmpty())
      <p class="note">${v.t("Nobody has worked on this company yet.", "Це підприємство ще ніхто не розглядав.")}</p>
    @else
      <ol class="feed" id="case-history" reversed>
        @for(int i = history.size() - 1; i >= 0; i--)
          <li>
            @template.web.part.time(v = v, at = history.get(i).at())
            @if(history.get(i) instanceof CaseHistoryEntry.Edit edit)
              <b>${v.say(edit.actor().name())}</b> ${v.say(CaseText.of(edit.change()))}
              @if(edit.change().note() != null)<p class="case-note">${CaseText.shown(edit.change().note())}</p>@endif
              !{ConsoleUrl plan = PlanForm.linkTo(company, edit.change().plan());}
              @if(plan != null)<a class="on-screen attached-plan" href="${v.to(plan).url()}">${v.t("Open the plan", "Відкрити план")}</a>@endif
            @elseif(history.get(i) instanceof CaseHistoryEntry.Withdrawal withdrawal)
              <b>${v.say(withdrawal.actor().name())}</b> ${v.say(CaseText.of(withdrawal.change()))}
              <p class="case-note">${CaseText.shown(withdrawal.change().reason())}</p>
            @elseif(history.get(i) instanceof CaseHistoryEntry.Reopening reopening)
              <b>${v.say(CaseText.of(reopening.cause()))}</b>
            @endif
          </li>
        @endfor
      </ol>
    @endif
  </div>
</section>
