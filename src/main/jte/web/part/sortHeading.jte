@import org.solvencywatch.readmodel.query.SortKey
@import org.solvencywatch.readmodel.query.SortOrder
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param SortOrder order
@param SortKey key
@param String label
@param String unit = null
@param boolean number = false
<th scope="col" class="${number ? "sorts number" : "sorts"}" aria-sort="${order == null || order.key() != key ? null : order.descending() ? "descending" : "ascending"}">
  @template.web.part.jump(to = v.sortedBy(key, order), label = label)
  @if(unit != null)<small>${unit}</small>@endif
</th>
