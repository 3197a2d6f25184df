@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.report.BankClassSection
@import org.solvencywatch.report.NormCheck
@import org.solvencywatch.report.VerdictSection
@import org.solvencywatch.web.list.VerdictReason
@import org.solvencywatch.web.page.CompanyPage
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param CompanyPage page
!{Assessment assessment = page.shown();}
<section class="card" id="verdict">
  <h2>${v.t("Why", "Чому")}</h2>
  <p class="explanation">${v.say(VerdictReason.of(page.summary().shown()))} ${v.say(page.summary().carriedOver())}</p>
  @if(assessment.verdict() != null)
    <table class="tests">
      <tr>
        <th scope="col">${v.t("Indicator", "Показник")}</th>
        <th scope="col" class="number">${v.t("Value", "Значення")}</th>
        <th scope="col" class="number">${v.t("Norm", "Норма")}</th>
        <th scope="col">${v.t("Test", "Перевірка")}</th>
      </tr>
      @for(NormCheck check : NormCheck.of(assessment))
        <tr>
          <td>${v.say(check.name())}</td>
          <td class="number"><b>${v.say(check.value())}</b></td>
          <td class="number">${v.say(check.norm())}</td>
          <td><span class="badge ${check.missed() ? "bad" : "good"}">${v.say(check.outcome())}</span></td>
        </tr>
      @endfor
    </table>
  @endif
  @if(assessment.outlook() != null)
    <p class="note">${v.say(VerdictSection.sentence(assessment.outlook()))}</p>
  @endif
  @if(assessment.verdict() != null)
    <p class="note" id="bank-class-summary">${v.say(BankClassSection.summary(assessment.accounts()))}</p>
  @endif
</section>
