@import org.solvencywatch.analysis.catalogue.Diagnosis
@import org.solvencywatch.analysis.classes.Classes
@import org.solvencywatch.analysis.classes.Classification
@import org.solvencywatch.analysis.classes.Grade
@import org.solvencywatch.analysis.words.Text
@import org.solvencywatch.web.Shown
@import org.solvencywatch.web.Visit
@param Visit v
@param Diagnosis diagnosis
<section class="card" id="classes">
  <h2>${v.t("Classes", "Класи")}</h2>
  <ol class="feed">
    @for(Classification classification : Classes.ALL)
      !{Grade grade = diagnosis.classes().get(classification.id());}
      <li>
        <div class="line">
          <span>${v.say(classification.name().capitalised())}</span>
          <b>${v.say(Shown.label(grade))}</b>
        </div>
        @if(grade.label() == null)
          <small>${v.say(grade.gap().words())}</small>
        @elseif(grade.score() != null)
          <small>${v.t("score", "оцінка")} ${grade.approximate() ? "~" : ""}${v.say(Shown.brief(grade.score()))}</small>
        @endif
        @for(Text note : grade.notes())
          <small>${v.say(note)}</small>
        @endfor
      </li>
    @endfor
  </ol>
</section>
