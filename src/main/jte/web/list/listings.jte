@import org.solvencywatch.readmodel.query.SortKey
@import org.solvencywatch.readmodel.query.SortOrder
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.report.names.IndicatorNames
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.WatchlistPage
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param WatchlistPage page
!{SortOrder order = page.order();}
<table class="cards listings">
  <thead>
    <tr>
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.NAME, label = v.t("Company", "Підприємство"))
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.VERDICT, label = v.t("Verdict", "Висновок"))
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.LAST_FILED, label = v.t("Last report", "Останній звіт"))
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.PRIORITY, label = v.t("Priority", "Пріоритет"), unit = v.t("chance in {}", "ймовірність за {}", DisplayFormat.priorityMonths(v.rules())), number = true)
      @if(v.portfolio() != null)
        @template.web.desk.exposureHeadings(v = v, order = order)
      @endif
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.LIABILITIES, label = v.t("Liabilities", "Зобов’язання"), unit = v.t("UAH thousand", "тис. грн"), number = true)
      @if(v.portfolio() == null)
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.PP, label = v.say(IndicatorNames.PP), unit = v.t("UAH thousand", "тис. грн"), number = true)
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.KP, label = v.say(IndicatorNames.KP), number = true)
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.KZ, label = v.say(IndicatorNames.KZ), number = true)
      @endif
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.SIGNALS, label = v.t("Signals", "Сигнали"))
    </tr>
  </thead>
  @for(WatchlistRow row : page.companies().items())
    <tr class="company">
      <td class="whole">@template.web.part.company(v = v, id = row.company().value(), name = row.name(), section = row.section(), period = page.form().filter().period())</td>
      <td class="whole verdict">@template.web.part.verdict(v = v, row = row)</td>
      <td data-label="${v.t("Last report", "Останній звіт")}">${v.say(row.lastFiled())}</td>
      <td class="number" data-label="${v.t("Priority", "Пріоритет")}"><b>${v.say(DisplayFormat.priority(row, v.rules()))}</b></td>
      @if(v.portfolio() != null)
        @template.web.desk.exposureCells(v = v, row = row)
      @endif
      <td class="number" data-label="${v.t("Liabilities", "Зобов’язання")}">${v.say(DisplayFormat.inColumn(row.figures().liabilities()))}@template.web.part.suspectUnit(v = v, suspect = row.figures().suspectUnit())</td>
      @if(v.portfolio() == null)
        <td class="number" data-label="Пп">${v.say(DisplayFormat.inColumn(row.figures().pp()))}</td>
        <td class="number" data-label="Кп">${v.say(DisplayFormat.kp(row.figures().kp(), v.rules()))}</td>
        <td class="number" data-label="Кз">${v.say(DisplayFormat.kz(row.figures().kz(), v.rules()))}</td>
      @endif
      <td class="whole signals">
        @if(!row.signals().isEmpty())
          <details>
            <summary>${v.t("Signals: {}", "Сигналів: {}", row.signals().size())}</summary>
            @template.web.part.signalChips(v = v, raised = row.signals())
          </details>
        @endif
      </td>
    </tr>
  @endfor
</table>
