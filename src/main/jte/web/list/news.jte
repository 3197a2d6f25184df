@import java.util.List
@import org.solvencywatch.readmodel.inbox.InboxQuery
@import org.solvencywatch.readmodel.inbox.NetChange
@import org.solvencywatch.readmodel.query.SortKey
@import org.solvencywatch.readmodel.query.SortOrder
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.list.NewsText
@import org.solvencywatch.web.page.InboxPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param InboxPage page
!{SortOrder order = page.selection().order();}
!{List<InboxQuery.InboxRow> rows = page.result().rows().items();}
<table class="cards listings news">
  <thead>
    <tr>
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.NAME, label = v.t("Company", "Підприємство"))
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.VERDICT, label = v.t("Verdict", "Висновок"))
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.TIME, label = v.t("What changed, and when", "Що змінилося й коли"))
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.PRIORITY, label = v.t("Priority", "Пріоритет"), unit = v.t("chance in {}", "ймовірність за {}", DisplayFormat.priorityMonths(v.rules())), number = true)
      @if(v.portfolio() == null)
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.LIABILITIES, label = v.t("Liabilities", "Зобов’язання"), unit = v.t("UAH thousand", "тис. грн"), number = true)
      @else
        @template.web.desk.exposureHeadings(v = v, order = order)
      @endif
      @if(v.hasDesk())
        @template.web.desk.caseHeading(v = v)
      @endif
    </tr>
  </thead>
  @for(int i = 0; i < rows.size(); i++)
    !{WatchlistRow row = rows.get(i).company();}
    !{NetChange change = rows.get(i).change();}
    @if(page.groupAt(i) != null)
      <tr class="group"><td class="whole" colspan="${5 + (v.portfolio() == null ? 0 : 1) + (v.hasDesk() ? 1 : 0)}"><h3>${v.say(change.direction())}: ${v.count(page.count(change.direction()))}</h3></td></tr>
    @endif
    <tr class="company">
      <td class="whole">@template.web.part.company(v = v, id = row.company().value(), name = row.name(), section = row.section())</td>
      <td class="whole verdict">@template.web.part.verdict(v = v, row = row)</td>
      <td class="whole change">
        <b>${v.say(NewsText.headline(rows.get(i)))}.</b>
        ${v.say(NewsText.why(rows.get(i)))}
        @if(row.figures().newEquity() != null)<span class="way-out">${v.say(row.figures().wayOut())}</span>@endif
        @template.web.part.suspectUnit(v = v, suspect = v.portfolio() != null && row.figures().suspectUnit())
        @template.web.part.signalChips(v = v, raised = page.raisedShown(change), cleared = page.clearedShown(change))
        <small>
          @if(page.signalsNotShown(change) > 0)${v.t("More signals changed: {}", "Ще змін у сигналах: {}", page.signalsNotShown(change))} · @endif
          @if(change.cause() != null)${v.say(change.cause())} · @endif
          @template.web.part.time(v = v, at = change.changedAt())
        </small>
      </td>
      <td class="number" data-label="${v.t("Priority", "Пріоритет")}"><b>${v.say(DisplayFormat.priority(row, v.rules()))}</b></td>
      @if(v.portfolio() == null)
        <td class="number double" data-label="${v.t("Liabilities, UAH thousand", "Зобов’язання, тис. грн")}">${v.say(DisplayFormat.inColumn(row.figures().liabilities()))}@template.web.part.suspectUnit(v = v, suspect = row.figures().suspectUnit())</td>
      @else
        @template.web.desk.exposureCells(v = v, row = row)
      @endif
      @if(v.hasDesk())
        @template.web.desk.caseCell(v = v, row = v.desk().desk().caseOf(row.company()))
      @endif
    </tr>
  @endfor
</table>
