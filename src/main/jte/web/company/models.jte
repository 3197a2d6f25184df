@import org.solvencywatch.analysis.catalogue.PeriodDiagnosis
@import org.solvencywatch.analysis.formula.NamedFormula
@import org.solvencywatch.analysis.models.ModelScore
@import org.solvencywatch.i18n.Text
@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.report.DiagnosisSections
@import org.solvencywatch.report.ModelScoreText
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param Assessment assessment
!{PeriodDiagnosis diagnosis = assessment.diagnosis();}
<p>
  ${v.t("High risk: {} of the {} that have a score.", "Високий ризик: {} із {} розрахованих.", diagnosis.highRiskModels(), diagnosis.modelsScored())}
  <span class="on-screen">${v.t("Open a model for its formula and factors.", "Розгорніть модель, щоб побачити формулу та чинники.")}</span>
</p>
<ol class="feed">
  @for(ModelScore score : diagnosis.models().values())
    <li>
      <details>
        <summary class="graded">
          <span>${v.say(score.model().name())}</span>
          <b class="number">${score.score() != null && score.approximate() ? "~" : ""}${v.say(score.format(assessment.rules()))}</b>
          @if(score.zone() == null)
            <small>${v.say(score.missing().text())}</small>
          @else
            <span>@template.web.part.badge(v = v, code = score.zone().risk())</span>
            <small>${v.say(ModelScoreText.zone(score, score.zone()))}</small>
          @endif
        </summary>
        <p class="note">${v.say(score.model().formulaText())}</p>
        <table>
          @for(NamedFormula factor : score.model().factors())
            <tr>
              <td class="id">${factor.id()}</td>
              <td>${v.say(factor.name())}</td>
              <td class="number">${v.say(DisplayFormat.brief(score.factors().get(factor.id())))}</td>
            </tr>
          @endfor
        </table>
      </details>
    </li>
  @endfor
</ol>
@for(Text note : DiagnosisSections.notesOnModels(assessment))
  <p class="note">${v.say(note)}</p>
@endfor
