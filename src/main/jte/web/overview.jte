@import java.util.List
@import org.solvencywatch.analysis.insolvency.Standing
@import org.solvencywatch.web.page.OverviewPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayFormat
@param PageContext v
@param OverviewPage page
@template.web.layout(v = v, title = v.t("Overview", "Огляд"), live = true, content = @`
  <h1>${v.t("Overview", "Огляд")}</h1>
  <svg class="defs" aria-hidden="true">
    <pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width="5" height="5" fill="#f6c98a"></rect><rect width="2" height="5" fill="#c26a00"></rect>
    </pattern>
  </svg>
  <div id="totals" data-live>
    @if(page.total().companies() == 0)
      <div class="card empty">
        <h2>${v.t("No companies yet", "Підприємств поки немає")}</h2>
        <p>${v.t("Send financial statements, and this page fills by itself. For many files, run", "Надішліть фінансову звітність, і сторінка заповниться сама. Якщо файлів багато, виконайте")} <code>./solvency ingest FOLDER</code>.</p>
        <a class="button primary" href="/upload">${v.t("Upload filings", "Надіслати звітність")}</a>
      </div>
    @else
      <div class="tiles">
        <a class="tile" href="/watchlist">
          <span>${v.t("Companies on file", "Усього підприємств")}</span>
          <b>${v.count(page.total().companies())}</b>
          <small>${v.t("They owe {}", "Зобов’язання: {}", DisplayFormat.money(page.total().liabilities()))}</small>
        </a>
        @for(Standing standing : List.of(Standing.SUPERCRITICAL, Standing.CRITICAL, Standing.NONE))
          <a class="tile" href="/watchlist?standing=${standing}">
            @template.web.badge(v = v, code = standing)
            <b>${v.count(page.total().companies(standing))} <small>${v.say(DisplayFormat.share(page.total().companies(standing), page.total().companies()))}</small></b>
            <small>${v.t("They owe {}", "Зобов’язання: {}", DisplayFormat.money(page.total().liabilities(standing)))}</small>
          </a>
        @endfor
      </div>
    @endif
  </div>
  <div class="split">
    <div>
      <div id="trend" data-live>
        @if(!page.trend().isEmpty())
          @template.web.trend(v = v, page = page)
        @endif
      </div>
      <div id="sectors" data-live>
        @if(!page.sectors().isEmpty())
          @template.web.sectors(v = v, sectors = page.sectors())
        @endif
      </div>
    </div>
    <div>
      @template.web.latest(v = v, latest = page.latest())
    </div>
  </div>
`)
