@import java.util.List
@import org.solvencywatch.desk.PortfolioName
@import org.solvencywatch.web.desk.DeskRequest
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@param PageContext v
<nav class="desk" aria-label="${v.t("Portfolios and review files", "Портфелі й картки розгляду")}">
  @if(!v.hasDesk())
    <span id="desk-off">${v.say(DeskRequest.offBecause(v.desk().desk().snapshot().problem()))}</span>
  @else
    @if(!v.desk().desk().state().portfolios().isEmpty())
      !{ConsoleUrl rest = v.here().path().startsWith("/portfolios") || v.isAt("/shock") ? ConsoleUrl.of("/overview") : v.here().without("portfolio").without("page").without("codes");}
      <form class="inline" id="narrow" action="${rest.path()}">
        @template.web.part.keep(v = v, names = List.copyOf(rest.params().keySet()))
        <label for="portfolio">${v.t("Portfolio", "Портфель")}</label>
        <select id="portfolio" name="portfolio">
          <option value="">${v.t("All companies", "Усі підприємства")}</option>
          @for(PortfolioName name : v.desk().desk().state().portfolios().keySet())
            <option value="${name.value()}" selected="${name.equals(v.portfolio())}">${name.value()}</option>
          @endfor
        </select>
        <button class="button">${v.t("Show", "Показати")}</button>
      </form>
    @endif
    <a href="/portfolios" aria-current="${v.isAt("/portfolios") ? "page" : null}">${v.t("Portfolios", "Портфелі")}</a>
    <a href="${v.to("/cases").url()}" aria-current="${v.isAt("/cases") ? "page" : null}">${v.t("Review files", "Картки розгляду")}</a>
    <a href="${v.to("/cases").with("assigned", DeskRequest.Assigned.ME).url()}">${v.t("My files", "Мої картки")}</a>
  @endif
</nav>
