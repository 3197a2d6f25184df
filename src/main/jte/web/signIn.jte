@import org.solvencywatch.web.auth.SignInPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.StaticAssets
@param PageContext v
@param SignInPage page
<!DOCTYPE html>
<html lang="${v.language().toString()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${v.t("Sign in", "Вхід")} · Solvency Watch</title>
  <link rel="icon" href="data:,">
  $unsafe{"<style>" + StaticAssets.STYLE + "</style>"}
</head>
<body>
<header class="top">
  <span class="brand">Solvency Watch</span>
  <div class="account"><a href="/?lang=${v.t("uk", "en")}">${v.t("Українська", "English")}</a></div>
</header>
<main>
  <form class="card sign-in" method="post" action="/sign-in">
    <h1>${v.t("Sign in", "Вхід")}</h1>
    @if(page.refused())
      <p class="notice" role="alert">${v.t("That is not the token.", "Токен неправильний.")}</p>
    @endif
    <input type="hidden" name="next" value="${page.next()}">
    <label>${v.t("Access token", "Токен доступу")}
      <input type="password" name="token" autocomplete="current-password" required autofocus>
    </label>
    <button class="button primary">${v.t("Sign in", "Увійти")}</button>
    <p class="note">${v.t("Whoever runs this service has it.", "Його має той, хто обслуговує цей сервіс.")}</p>
  </form>
</main>
</body>
</html>
