@import org.solvencywatch.analysis.insolvency.Freshness
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@if(v.age().isAllOld())
  <p class="notice quiet" id="old-data">
    ${v.t("The data is old: for most companies it goes no further than {}. Verdicts describe them as they were then.", "Дані застарілі: для більшості підприємств вони закінчуються на {}. Висновки описують тодішній стан.", v.dated(v.age().reached()))}
    <a href="${v.to("/watchlist").with("freshness", Freshness.BEHIND).url()}">${v.t("Companies that stopped filing even earlier", "Підприємства, що перестали звітувати ще раніше")}</a>
  </p>
@endif
