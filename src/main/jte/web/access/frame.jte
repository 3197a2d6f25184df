@import gg.jte.Content
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.StaticAssets
@param PageContext v
@param String title
@param String otherLanguageUrl = null
@param String forwardTo = null
@param Content content
<%-- For visitors who are not signed in, and so may fetch no style sheet. --%>
<!DOCTYPE html>
<html lang="${v.language().toString()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  @if(forwardTo != null)
    <meta http-equiv="refresh" content="0; url=${forwardTo}">
  @endif
  <title>${title} · Solvency Watch</title>
  <link rel="icon" href="data:,">
  $unsafe{"<style>" + StaticAssets.STYLE + "</style>"}
</head>
<body>
<header class="top">
  <span class="brand">Solvency Watch</span>
  @if(otherLanguageUrl != null)
    <div class="account"><a href="${otherLanguageUrl}">${v.t("Українська", "English")}</a></div>
  @endif
</header>
<main>
  <div class="card sign-in">
    <h1>${title}</h1>
    ${content}
  </div>
</main>
</body>
</html>
