@import org.solvencywatch.web.auth.SignInPage
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param SignInPage page
@template.web.access.frame(v = v, title = v.t("Sign in", "Вхід"), otherLanguageUrl = page.urlIn(v.t("uk", "en")), content = @`
  @if(page.notice() != null)
    <p class="notice" role="alert">${v.say(page.notice())}</p>
  @endif
  @if(page.providerUrl() != null)
    <p><a id="provider" class="button primary" href="${page.providerUrl()}">${v.t("Sign in with your work account", "Корпоративний вхід")}</a></p>
  @endif
  @if(page.takesToken())
    <form method="post" action="/sign-in">
      <input type="hidden" name="next" value="${page.next()}">
      <label>${v.t("Access token", "Токен доступу")}
        <input type="password" name="token" autocomplete="current-password" required autofocus="${page.providerUrl() == null}">
      </label>
      @if(page.providerUrl() == null)
        <button class="button primary">${v.t("Sign in", "Увійти")}</button>
      @else
        <button class="button">${v.t("Sign in with the token", "Увійти з токеном")}</button>
      @endif
      <p class="note">${v.t("Whoever runs this service has it.", "Його має той, хто обслуговує цей сервіс.")}</p>
    </form>
  @endif
`)
