@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param String page
@template.web.access.frame(v = v, title = v.t("Going to the sign-in provider", "Перехід до постачальника входу"), forwardTo = page, content = @`
  <p><a id="forward" class="button primary" href="${page}">${v.t("Continue", "Продовжити")}</a></p>
`)
