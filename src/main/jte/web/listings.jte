@import org.solvencywatch.analysis.signals.Signals
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.WatchlistPage
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param WatchlistPage page
<table class="cards listings">
  <thead>
    <tr>
      <th scope="col">${v.t("Company", "Підприємство")}</th>
      <th scope="col">${v.t("Standing, and level", "Стан і рівень")}</th>
      <th scope="col" class="number">${v.t("Priority", "Пріоритет")}<small>${v.say(DisplayFormat.priorityMonths(page.rules()))}</small></th>
      <th scope="col" class="number">${v.t("Liabilities", "Зобов’язання")}<small>${v.t("UAH k", "тис. грн")}</small></th>
      <th scope="col" class="number">Пп<small>${v.t("UAH k", "тис. грн")}</small></th>
      <th scope="col" class="number">Кп</th>
      <th scope="col" class="number">Кз</th>
      <th scope="col">${v.t("Signals", "Сигнали")}</th>
    </tr>
  </thead>
  @for(WatchlistRow row : page.companies().items())
    <tr class="company">
      <td class="whole">
        <a href="${page.addressOf(row).url()}">${v.say(DisplayFormat.company(row.name(), row.company()))}</a>
        <small>${row.company().value()} · ${v.say(DisplayNames.section(row.section()))}</small>
      </td>
      <td class="whole">
        @template.web.badge(v = v, code = row.standing())
        <small>${row.period().toString()}@if(!row.level().name().equals(row.standing().name())) · ${v.say(row.level())}@endif</small>
      </td>
      <td class="number" data-label="${v.t("Priority", "Пріоритет")}"><b>${v.say(DisplayFormat.priority(row, page.rules()))}</b></td>
      <td class="number double" data-label="${v.t("Liabilities, UAH k", "Зобов’язання, тис. грн")}">${v.say(DisplayFormat.amount(row.liabilities()))}</td>
      <td class="number" data-label="Пп">${v.say(DisplayFormat.amount(row.pp()))}</td>
      <td class="number" data-label="Кп">${v.say(DisplayFormat.kp(row.kp(), page.rules()))}</td>
      <td class="number" data-label="Кз">${v.say(DisplayFormat.kz(row.kz(), page.rules()))}</td>
      <td class="whole signals">
        @if(!row.signals().isEmpty())
          <details>
            <summary>${v.say(DisplayNames.signal(row.signals().get(0)))}@if(row.signals().size() > 1) +${row.signals().size() - 1}@endif</summary>
            @for(String code : row.signals())
              <span class="badge ${DisplayNames.tone(Signals.named(code).tier())}">${v.say(DisplayNames.signal(code))}</span>
            @endfor
          </details>
        @endif
      </td>
    </tr>
  @endfor
</table>
