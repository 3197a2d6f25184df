@import gg.jte.Content
@import java.util.List
@import org.solvencywatch.text.TextDocument
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.Role
@import org.solvencywatch.web.shared.StaticAssets
@param PageContext v
@param String title
@param boolean live = false
@param Content content
<!DOCTYPE html>
<html lang="${v.language().toString()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Solvency Watch</title>
  <link rel="icon" href="${StaticAssets.url("icon.svg")}">
  <link rel="stylesheet" href="${StaticAssets.url("console.css")}">
  <script src="${StaticAssets.url("console.js")}" defer></script>
</head>
<body data-poll="${live ? v.here().url() : null}" data-zone="${v.visitor().zone().getId()}">
<a class="skip" href="#main">${v.t("Skip to the content", "Перейти до змісту")}</a>
<header class="top">
  <a class="brand" href="/">Solvency Watch</a>
  <nav aria-label="${v.t("Sections", "Розділи")}">
    <a href="${v.to("/").url()}" aria-current="${v.isAt("/inbox") ? "page" : null}">${v.t("To review", "До розгляду")}</a>
    <a href="${v.to("/overview").url()}" aria-current="${v.isAt("/overview") ? "page" : null}">${v.t("Overview", "Огляд")}</a>
    <a href="${v.to("/watchlist").url()}" aria-current="${v.isAt("/watchlist") ? "page" : null}">${v.t("Companies", "Підприємства")}</a>
    <a href="${v.to("/alerts").url()}" aria-current="${v.isAt("/alerts") ? "page" : null}">${v.t("Alerts", "Сповіщення")}</a>
    <a href="${v.to("/warnings").url()}" aria-current="${v.isAt("/warnings") ? "page" : null}">${v.t("Early warnings", "Попередження")}</a>
    @if(v.may(Role.ADMIN))
      <a href="${v.to("/upload").url()}" aria-current="${v.isAt("/upload") ? "page" : null}">${v.t("Upload filings", "Завантажити звітність")}</a>
    @endif
    <a href="${v.to("/rejected").url()}" aria-current="${v.isAt("/rejected") ? "page" : null}">${v.t("Rejected", "Відхилені")}</a>
  </nav>
  <form class="find" action="/watchlist" role="search">
    @template.web.part.keep(v = v, names = List.of("portfolio"))
    <input type="search" name="q" maxlength="200" placeholder="${v.t("Code or name", "Код або назва")}" aria-label="${v.t("Find a company by its code or name", "Знайти підприємство за кодом або назвою")}">
  </form>
  <div class="account">
    @template.web.part.jump(to = v.here().with("lang", v.t("uk", "en")), label = v.t("Українська", "English"))
    @template.web.part.account(v = v)
  </div>
</header>
@if(v.data() != null)
  @template.web.desk.bar(v = v)
@endif
<main id="main">
  <p id="offline" class="notice" role="status" hidden>${v.t("This page has stopped updating: the service does not answer, or your sign-in has run out.", "Сторінка не оновлюється: сервіс не відповідає або термін входу минув.")}</p>
  <div id="caution" data-live role="status">
    @if(v.data() != null)
      @template.web.part.backlogs(v = v, status = v.status())
    @endif
  </div>
  @if(live)
    <button class="button" id="pause" hidden data-pause="${v.t("Pause updates", "Призупинити оновлення")}" data-resume="${v.t("Paused: resume updates", "Призупинено: відновити оновлення")}"></button>
  @endif
  ${content}
</main>
<footer>
  <span>${v.say(TextDocument.CAVEAT)}</span>
  <a href="/api/v1/openapi.json">API</a>
</footer>
</body>
</html>
