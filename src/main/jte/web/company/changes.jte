@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.page.CompanySummary
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param CompanySummary summary
!{WatchlistRow previous = summary.previous();}
<section class="card" id="changes">
  <h2>${v.t("What changed", "Що змінилося")}</h2>
  @if(previous == null)
    <p class="note">${v.t("No earlier assessed report is on file to compare with.", "Ранішого оціненого звіту для порівняння в системі немає.")}</p>
  @else
    <p class="explanation">${previous.verdict() == summary.shown().verdict()
        ? v.t("The verdict is the same as for {}.", "Висновок той самий, що й за {}.", previous.period())
        : v.t("The verdict for {} was: {}.", "Висновок за {} був такий: {}.", previous.period(), DisplayNames.of(previous.verdict()))}</p>
    <table class="tests">
      <tr>
        <th scope="col">${v.t("Amounts in UAH thousand", "Суми в тис. грн")}</th>
        <th scope="col" class="number">${previous.period().toString()}@template.web.part.suspectUnit(v = v, suspect = previous.figures().suspectUnit())</th>
        <th scope="col" class="number">${summary.shown().period().toString()}@template.web.part.suspectUnit(v = v, suspect = summary.shown().figures().suspectUnit())</th>
      </tr>
      @for(CompanySummary.Comparison figure : summary.comparisons(v.rules()))
        <tr>
          <td>${v.say(figure.name())}</td>
          <td class="number">${v.say(figure.before())}</td>
          <td class="number"><b>${v.say(figure.after())}</b></td>
        </tr>
      @endfor
    </table>
    @if(!summary.newSignals().isEmpty())
      <small>${v.t("Signals that are new in this report", "Сигнали, що з’явилися в цьому звіті")}</small>
    @endif
    @template.web.part.signalChips(v = v, raised = summary.newSignals(), cleared = summary.clearedSignals())
  @endif
</section>
