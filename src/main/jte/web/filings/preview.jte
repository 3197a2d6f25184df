@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.filings.PreviewPage
@import org.solvencywatch.web.shared.UploadReceipt
@import org.solvencywatch.web.upload.PreviewWarning
@import org.solvencywatch.web.upload.ReportPreview
@import org.solvencywatch.web.upload.UploadPreview
@param PageContext v
@param PreviewPage page
!{UploadPreview preview = page.preview();}
!{UploadReceipt reading = preview.reading();}
@template.web.layout(v = v, title = v.t("Check before publishing", "Перевірка перед публікацією"), content = @`
  <h1>${v.t("Check before publishing", "Перевірка перед публікацією")}</h1>
  <p class="lead">${v.t("Nothing is published yet. Only you can see this upload, and it is kept for an hour after you last look at it.", "Ще нічого не опубліковано. Це завантаження бачите лише ви; воно зберігається годину після останнього перегляду.")}</p>
  @if(page.notice() != null)
    <p class="notice" id="notice" role="alert">${v.say(page.notice())}</p>
  @endif
  <section class="card" id="summary">
    <h2>
      ${v.t("Reports: {}. Companies: {}.", "Звітів: {}. Підприємств: {}.", v.count(preview.reports().total()), v.count(preview.companies()))}
      @if(preview.omitted() > 0)${v.t("Left out: {}.", "Вилучено: {}.", v.count(preview.omitted()))}@endif
    </h2>
    <div class="chips">
      @for(PreviewWarning.Code code : preview.warned().keySet())
        <span class="badge ${code.isGrave() ? "bad" : "watch"}">${v.say(code.label())}: ${v.count(preview.warned().get(code))}</span>
      @endfor
      @if(preview.warned().isEmpty())
        <span class="badge good">${v.t("No warnings", "Застережень немає")}</span>
      @endif
    </div>
    @if(preview.reports().pages() > 1)
      <p class="note">${v.t("The reports with the gravest warnings are first. Publishing sends those on every page.", "Першими показано звіти з найсерйознішими застереженнями. Опубліковано буде звіти з усіх сторінок.")}</p>
    @endif
    @if(!reading.remarks().isEmpty())
      <details id="remarks" open="${!page.foldsRemarks()}">
        <summary>${v.t("Refused {}, passed over {}, notes {}", "Відхилено {}, пропущено {}, приміток {}", v.count(reading.count(UploadReceipt.Kind.REFUSED)), v.count(reading.count(UploadReceipt.Kind.PASSED_OVER)), v.count(reading.count(UploadReceipt.Kind.NOTE)))}</summary>
        @if(reading.areRemarksCut())
          <p class="note">${v.t("Only the first {} of each kind are listed.", "Показано лише перші {} кожного виду.", v.count(UploadReceipt.LISTED))}</p>
        @endif
        <ol class="feed">
          @template.web.part.remarks(v = v, remarks = reading.remarks())
        </ol>
      </details>
    @endif
  </section>
  <form id="preview" method="post" action="${page.path()}" autocomplete="off">
    <input type="hidden" name="edition" value="${preview.edition()}">
    @for(ReportPreview report : preview.reports().items())
      @template.web.filings.report(v = v, report = report)
    @endfor
    @template.web.part.pager(v = v, slice = preview.reports())
    <div class="card actions decision">
      <%-- First, so that Enter in a field shows the effect and never publishes. --%>
      <button class="button" id="correct">${v.t("Apply corrections", "Внести виправлення")}</button>
      <button class="button primary" id="publish" name="publish" value="1">${v.t("Publish reports: {}", "Опублікувати звітів: {}", v.count(preview.toPublish()))}</button>
      <button class="button" id="discard" formaction="${page.path()}/discard" formnovalidate>${v.t("Discard", "Скасувати")}</button>
    </div>
  </form>
`)
