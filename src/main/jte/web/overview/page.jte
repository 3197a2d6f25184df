@import java.util.List
@import org.solvencywatch.web.list.FilterMenu
@import org.solvencywatch.web.page.OverviewPage
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param OverviewPage page
@template.web.layout(v = v, title = v.t("Overview", "Огляд"), live = true, content = @`
  <h1>${v.t("Overview", "Огляд")}</h1>
  <svg class="defs" aria-hidden="true">
    <pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width="5" height="5" fill="#f6c98a"></rect><rect width="2" height="5" fill="#c26a00"></rect>
    </pattern>
    <pattern id="dots" width="5" height="5" patternUnits="userSpaceOnUse">
      <rect width="5" height="5" fill="#fff3b8"></rect><circle cx="2.5" cy="2.5" r="1" fill="#7a6400"></circle>
    </pattern>
  </svg>
  <div id="age" data-live>@template.web.part.oldData(v = v)</div>
  @if(v.portfolio() != null)
    <div id="exposure" data-live>@template.web.desk.exposure(v = v, all = v.desk().desk().exposureOf(v.desk().portfolio(), v.age()))</div>
  @endif
  <form class="choice" action="/overview" id="choice" data-live>
    @template.web.part.keep(v = v, names = List.of("portfolio"))
    @for(FilterMenu menu : page.menus())
      @template.web.part.menu(v = v, menu = menu)
    @endfor
    <button class="button">${v.t("Show", "Показати")}</button>
  </form>
  <div id="totals" data-live>
    @if(page.all().groups().isEmpty() && v.portfolio() == null)
      @template.web.part.noCompanies(v = v)
    @else
      @template.web.overview.tiles(v = v, page = page)
    @endif
  </div>
  <div class="split">
    <div>
      <div id="trend" data-live>
        @if(!page.trend().isEmpty())
          @template.web.overview.trend(v = v, points = page.trend())
        @endif
      </div>
      <div id="sectors" data-live>
        @if(!page.sectors().isEmpty())
          @template.web.overview.sectors(v = v, page = page)
        @endif
      </div>
    </div>
    <div>
      <div id="last-reports" data-live>
        @if(!page.lastReports().isEmpty())
          @template.web.overview.lastReports(v = v, page = page)
        @endif
      </div>
      @template.web.part.latest(v = v, latest = page.latest())
    </div>
  </div>
`)
