@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.report.NormCheck
@import org.solvencywatch.report.VerdictSection
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param Assessment assessment
<section class="card" id="verdict">
  <h2>${v.t("Verdict for {}", "Висновок за {}", assessment.period())} @template.web.badge(v = v, code = assessment.level())</h2>
  <p class="explanation">${v.say(assessment.explanation())}</p>
  @if(assessment.outlook() != null)
    <p>${v.t("Outlook: {}.", "Перспектива: {}.", VerdictSection.words(assessment.outlook()))}</p>
  @endif
  @if(assessment.verdict() != null)
    <table class="cards">
      <thead>
        <tr>
          <th scope="col">${v.t("Figure", "Показник")}</th>
          <th scope="col">${v.t("Lines", "Рядки")}</th>
          <th scope="col">${v.t("Amounts", "Суми")}</th>
          <th scope="col" class="number">${v.t("Value", "Значення")}</th>
          <th scope="col" class="number">${v.t("Norm", "Норма")}</th>
          <td></td>
        </tr>
      </thead>
      @for(NormCheck check : NormCheck.of(assessment))
        <tr>
          <td class="whole"><b>${v.say(check.name())}</b></td>
          <td class="whole muted">${check.formula()}</td>
          <td class="whole">${v.say(check.workings())}</td>
          <td class="number"><b>${v.say(check.value())}</b></td>
          <td class="number">${v.say(check.norm())}</td>
          <td><span class="badge ${check.missed() ? "bad" : "good"}">${v.say(check.outcome())}</span></td>
        </tr>
      @endfor
    </table>
  @endif
</section>
