@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param String page
@template.web.access.frame(v = v, title = v.t("No access", "Немає доступу"), content = @`
  <p class="notice" role="alert">${v.t("You signed in as {}, but this account has no role here.", "Ви увійшли як {}, але цей обліковий запис не має тут жодної ролі.", page)}</p>
  <p>${v.t("Ask whoever runs this service for the role of viewer, analyst or admin, or sign out and use another account.", "Попросіть того, хто обслуговує цей сервіс, надати вам роль читача, аналітика чи адміністратора, або вийдіть і скористайтеся іншим обліковим записом.")}</p>
  <form method="post" action="/sign-out"><button class="button primary">${v.t("Sign out", "Вийти")}</button></form>
`)
