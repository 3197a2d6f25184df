@import org.solvencywatch.analysis.catalogue.PeriodDiagnosis
@import org.solvencywatch.analysis.classification.AssignedClass
@import org.solvencywatch.analysis.classification.Classification
@import org.solvencywatch.analysis.classification.Classifications
@import org.solvencywatch.i18n.Text
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param PeriodDiagnosis diagnosis
<ol class="feed">
  @for(Classification classification : Classifications.ALL)
    !{AssignedClass grade = diagnosis.classes().get(classification.id());}
    <li>
      <div class="line">
        <span>${v.say(classification.name().capitalised())}</span>
        <b>${v.say(DisplayFormat.label(grade))}</b>
      </div>
      @if(grade.label() == null)
        <small>${v.say(grade.missing().text())}</small>
      @elseif(grade.score() != null)
        <small>${v.t("score", "оцінка")} ${grade.approximate() ? "~" : ""}${v.say(DisplayFormat.brief(grade.score()))}</small>
      @endif
      @for(Text note : grade.notes())
        <small>${v.say(note)}</small>
      @endfor
    </li>
  @endfor
</ol>
