@import org.solvencywatch.analysis.priority.Priority
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.WatchlistExport
@import org.solvencywatch.web.page.WatchlistPage
@param PageContext v
@param WatchlistPage page
@template.web.layout(v = v, title = v.t("Watchlist", "Список нагляду"), content = @`
  <h1>${v.t("Watchlist", "Список нагляду")}</h1>
  <form class="card filters" method="post" action="/watchlist" role="search">
    <label class="wide">${v.t("Code, or part of a name", "Код або частина назви")}
      <input type="search" name="q" value="${page.filter().search()}" maxlength="200">
    </label>
    @for(WatchlistPage.Menu menu : page.menus())
      <label>${v.say(menu.label())}
        <select name="${menu.name()}">
          <option value="">${v.say(menu.any())}</option>
          @for(String option : menu.options().keySet())
            <option value="${option}" selected="${option.equals(menu.value())}">${v.say(menu.options().get(option))}</option>
          @endfor
        </select>
      </label>
    @endfor
    <details class="codes" open="${!page.codes().isEmpty()}">
      <summary>${v.t("Only my counterparties", "Лише мої контрагенти")}</summary>
      <label>${v.t("Paste their codes, with spaces, commas or line breaks between", "Вставте їхні коди через пробіл, кому або з нового рядка")}
        <textarea name="codes" rows="3">${page.codes()}</textarea>
      </label>
    </details>
    <div class="actions">
      <a href="/watchlist">${v.t("Clear", "Очистити")}</a>
      <button class="button primary" id="apply">${v.t("Apply", "Застосувати")}</button>
    </div>
  </form>
  @if(!page.missing().isEmpty())
    <p class="notice">${v.say(page.missingCodes())}</p>
  @endif
  @if(page.periods().isEmpty())
    <div class="card empty">
      <h2>${v.t("No companies yet", "Підприємств поки немає")}</h2>
      <p>${v.t("Every company that files is listed here, the likeliest to reach a court first.", "Тут буде кожне підприємство, що подало звітність; першими — ті, яким найімовірніше загрожує суд.")}</p>
      <a class="button primary" href="/upload">${v.t("Upload filings", "Надіслати звітність")}</a>
    </div>
  @elseif(page.companies().total() == 0)
    <div class="card empty">
      <h2>${v.t("No company matches", "Нічого не знайдено")}</h2>
      <p>${v.t("Try a shorter part of the name, or fewer filters.", "Спробуйте коротшу частину назви або менше фільтрів.")}</p>
      <a class="button" href="/watchlist">${v.t("Show all companies", "Показати всі підприємства")}</a>
    </div>
  @else
    <section class="card">
      <div class="line">
        <h2 id="found">${v.t("Companies: {}", "Підприємств: {}", v.count(page.companies().total()))}</h2>
        <div class="actions">
          @for(WatchlistExport export : WatchlistExport.values())
            @template.web.jump(to = v.here().without("page").at("/" + export.fileName()), label = v.t("Export {}", "Експорт {}", export), style = "button")
          @endfor
        </div>
      </div>
      @template.web.listings(v = v, page = page)
      @template.web.pager(v = v, slice = page.companies())
      <p class="note">${v.t("Priority is the chance of a court case within {} months. It says whom to read first, and changes no level.", "Пріоритет — ймовірність судової справи протягом {} міс. Він визначає черговість розгляду й не змінює рівня.", Priority.leadingMonths(page.rules().priority()))}</p>
    </section>
  @endif
`)
