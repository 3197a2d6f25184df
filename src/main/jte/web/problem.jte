@import org.solvencywatch.i18n.Text
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param Text page
@template.web.layout(v = v, title = v.t("That did not work", "Не вдалося"), content = @`
  <div class="card empty">
    <h1>${v.t("That did not work", "Не вдалося")}</h1>
    <div id="outcome"><p class="notice">${v.say(page)}</p></div>
    <a class="button" href="/watchlist">${v.t("To the companies", "До підприємств")}</a>
  </div>
`)
