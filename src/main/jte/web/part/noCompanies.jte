@import org.solvencywatch.web.page.PageContext
@param PageContext v
<div class="card empty">
  <h2>${v.t("No companies yet", "Підприємств поки немає")}</h2>
  <p>${v.t("Upload financial statements, and the companies that need reading will appear here.", "Завантажте фінансову звітність, і тут з’являться підприємства, які потребують розгляду.")}</p>
  <a class="button primary" href="/upload">${v.t("Upload filings", "Завантажити звітність")}</a>
</div>
