@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.VerdictBadge
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param WatchlistRow row
!{VerdictBadge badge = VerdictBadge.of(row, v.age());}
<span class="badge ${badge.tone()}">${v.say(badge.lead())}</span>
@if(badge.flag() != null)
  <span class="badge stale">${v.say(badge.flag())}</span>
@endif
@if(row.lastFiled() != null)
  <small>@if(badge.lastKnown() != null)${v.t("Last known: {}", "Востаннє: {}", DisplayNames.of(badge.lastKnown()))} · @endif${v.dated(row.period())}</small>
@endif
