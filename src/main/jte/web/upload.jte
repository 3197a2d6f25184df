@import org.solvencywatch.web.UploadPage
@import org.solvencywatch.web.Visit
@param Visit v
@param UploadPage page
@template.web.layout(v = v, title = v.t("Upload filings", "Надіслати звітність"), live = true, content = @`
  <h1>${v.t("Upload filings", "Надіслати звітність")}</h1>
  <div class="split">
    <div>
      <form class="card drop" id="upload" method="post" action="/upload" enctype="multipart/form-data" data-megabytes="${page.megabytes()}"
            data-sending="${v.t("Sending…", "Надсилання…")}"
            data-too-large="${v.t("These files come to more than {} MB. Send them in parts.", "Разом ці файли більші за {} МБ. Надішліть їх частинами.", page.megabytes())}"
            data-failed="${v.t("No receipt came back. Reload the page and send the files again.", "Підтвердження не отримано. Перезавантажте сторінку й надішліть файли ще раз.")}">
        <label for="files"><b>${v.t("Drop files here, or choose them", "Перетягніть файли сюди або виберіть їх")}</b></label>
        <input id="files" type="file" name="files" multiple required>
        <button class="button primary">${v.t("Send", "Надіслати")}</button>
        <p class="note">${v.t("The statistics service's XML, wide CSV or JSON, plain or gzipped; up to {} MB at a time.", "XML служби статистики, широка таблиця CSV або JSON, також стиснуті gzip; до {} МБ за раз.", page.megabytes())}</p>
      </form>
      <div id="outcome" role="status">
        @if(page.receipt() != null)
          @template.web.receipt(v = v, receipt = page.receipt())
        @endif
      </div>
    </div>
    <div>
      @template.web.latest(v = v, latest = page.latest())
    </div>
  </div>
`)
