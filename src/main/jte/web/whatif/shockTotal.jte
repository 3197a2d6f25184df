@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.whatif.ShockResult
@param PageContext v
@param String id
@param String title
@param ShockResult.Total total
<div class="tile" id="${id}">
  <span>${title}</span>
  <b>${v.count(total.companies())}</b>
  <small>${v.t("Our exposure: {}", "Заборгованість перед нами: {}", DisplayFormat.money(total.exposure()))}</small>
</div>
