@import org.solvencywatch.readmodel.query.EventRow
@import org.solvencywatch.readmodel.query.SortKey
@import org.solvencywatch.readmodel.query.SortOrder
@import org.solvencywatch.web.page.EventListPage
@import org.solvencywatch.web.page.EventView
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param EventListPage page
!{SortOrder order = page.order();}
<table class="cards listings">
  <thead>
    <tr>
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.NAME, label = v.t("Company", "Підприємство"))
      @if(page.ofAlerts())
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.STANDING, label = v.t("New risk status", "Новий статус ризику"))
      @else
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.SIGNALS, label = v.t("Signals", "Сигнали"))
      @endif
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.PERIOD, label = v.t("Report", "Звіт"))
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.PRIORITY, label = v.t("Priority", "Пріоритет"), unit = v.t("chance in {}", "ймовірність за {}", DisplayFormat.priorityMonths(v.rules())), number = true)
      @if(page.ofAlerts())
        @template.web.part.sortHeading(v = v, order = order, key = SortKey.LIABILITIES, label = v.t("Liabilities", "Зобов’язання"), unit = v.t("UAH thousand", "тис. грн"), number = true)
      @endif
      @template.web.part.sortHeading(v = v, order = order, key = SortKey.TIME, label = v.t("Sent", "Надіслано"), number = true)
    </tr>
  </thead>
  @for(EventRow row : page.events().items())
    !{EventView event = new EventView(row);}
    <tr class="${page.ofAlerts() ? "alert" : "warning"}">
      <td class="whole">@template.web.part.company(v = v, id = event.companyId(), name = event.companyName(), section = event.section())</td>
      <td class="whole change">
        @if(page.ofAlerts())
          @template.web.part.alertChange(v = v, alert = event)
          @template.web.part.alertFigures(v = v, alert = event)
        @else
          @template.web.part.warningSignals(v = v, warning = event)
          @template.web.part.suspectUnit(v = v, suspect = event.hasSuspectUnit())
        @endif
      </td>
      <td class="whole">${event.period() == null ? "–" : v.dated(event.period())}<small>${v.say(event.cause())}</small></td>
      <td class="number" data-label="${v.t("Priority", "Пріоритет")}"><b>${v.say(DisplayFormat.priority(row.event(), v.rules()))}</b></td>
      @if(page.ofAlerts())
        <td class="number double" data-label="${v.t("Liabilities, UAH thousand", "Зобов’язання, тис. грн")}">${v.say(DisplayFormat.inColumn(event.number("liabilities")))}@template.web.part.suspectUnit(v = v, suspect = event.hasSuspectUnit())</td>
      @endif
      <td class="number whole">@template.web.part.time(v = v, at = event.sentAt())</td>
    </tr>
  @endfor
</table>
