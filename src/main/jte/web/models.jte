@import org.solvencywatch.analysis.catalogue.Diagnosis
@import org.solvencywatch.analysis.formula.Figure
@import org.solvencywatch.analysis.models.Score
@import org.solvencywatch.analysis.words.Text
@import org.solvencywatch.monitor.Assessment
@import org.solvencywatch.report.DiagnosisSections
@import org.solvencywatch.report.ScoreText
@import org.solvencywatch.web.Shown
@import org.solvencywatch.web.Visit
@param Visit v
@param Assessment assessment
!{Diagnosis diagnosis = assessment.diagnosis();}
<section class="card" id="models">
  <h2>${v.t("Bankruptcy models", "Моделі банкрутства")}</h2>
  <p>
    ${v.t("High risk: {} of the {} that have a score.", "Високий ризик: {} із {} розрахованих.", diagnosis.modelsSayingHighRisk(), diagnosis.modelsScored())}
    <span class="on-screen">${v.t("Open a model for its formula and factors.", "Розгорніть модель, щоб побачити формулу та чинники.")}</span>
  </p>
  <ol class="feed">
    @for(Score score : diagnosis.models().values())
      <li>
        <details>
          <summary class="graded">
            <span>${v.say(score.model().name())}</span>
            <b class="number">${score.score() != null && score.approximate() ? "~" : ""}${v.say(score.shown(assessment.rules()))}</b>
            @if(score.zone() == null)
              <small>${v.say(score.gap().words())}</small>
            @else
              <span>@template.web.badge(v = v, code = score.zone().risk())</span>
              <small>${v.say(ScoreText.zone(score, score.zone()))}</small>
            @endif
          </summary>
          <p class="note" lang="en">${score.model().formula()}</p>
          <table>
            @for(Figure factor : score.model().factors())
              <tr>
                <td class="id">${factor.id()}</td>
                <td>${v.say(factor.name())}</td>
                <td class="number">${v.say(Shown.brief(score.factors().get(factor.id())))}</td>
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
</section>
