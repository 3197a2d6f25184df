@import org.solvencywatch.web.page.PageContext
@param PageContext v
<th scope="col" class="case">
  <label>
    @if(v.mayUseDesk())<input type="checkbox" class="tick-all" aria-label="${v.t("Tick all on this page", "Позначити всі на цій сторінці")}">@endif
    ${v.t("Review file", "Картка розгляду")}
  </label>
</th>
