@import org.solvencywatch.files.cell.OptionNaming
@import org.solvencywatch.files.cell.TableOption
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.filings.UploadPage
@import org.solvencywatch.web.shared.Role
@import org.solvencywatch.web.upload.HeldUploadStore
@param PageContext v
@param UploadPage page
@template.web.layout(v = v, title = v.t("Upload filings", "Завантажити звітність"), live = true, content = @`
  <h1>${v.t("Upload filings", "Завантажити звітність")}</h1>
  <div class="split">
    <div>
      @if(v.may(Role.ADMIN))
        <form class="card drop" id="upload" method="post" action="/upload" enctype="multipart/form-data" data-megabytes="${page.megabytes()}"
              data-sending="${v.t("Reading the files…", "Файли зчитуються…")}"
              data-too-large="${v.t("These files come to more than {} MB. Send them in parts.", "Разом ці файли більші за {} МБ. Надішліть їх частинами.", page.megabytes())}">
          <label for="files"><b>${v.t("Drop files here, or choose them", "Перетягніть файли сюди або виберіть їх")}</b></label>
          <input id="files" type="file" name="files" multiple required>
          <button class="button primary">${v.t("Upload and check", "Завантажити й перевірити")}</button>
          <p class="note">${v.t("You will see what was read, and can correct it, before anything is published.", "Перед публікацією ви побачите, що зчитано, і зможете це виправити.")}</p>
          <p class="note">${v.t("Forms in PDF, with text and not scanned; tables in XLSX, XLS, ODS or CSV; XML of the statistics service, the Tax Service or an issuer, signed or not; JSON, data vendors' included; zips of any of these. Up to {} MB at a time.", "Форми в PDF, текстові, а не скановані; таблиці XLSX, XLS, ODS або CSV; XML служби статистики, ДПС або емітента, з підписом чи без; JSON, зокрема від постачальників даних; zip-архіви з ними. До {} МБ за раз.", page.megabytes())}</p>
          <details id="options">
            <summary>${v.say(OptionNaming.FOLD)}</summary>
            <div class="options">
              <label>${v.say(TableOption.COMPANY.label())}
                <input name="company" maxlength="32" autocomplete="off">
              </label>
              <label>${v.say(TableOption.PERIOD.label())}
                <input name="period" maxlength="40" placeholder="2025Q3" autocomplete="off">
              </label>
              <label>${v.say(TableOption.UNIT.label())}
                <select name="unit">
                  <option value="">${v.t("Thousands of hryvnias", "Тисячі гривень")}</option>
                  <option value="hryvnias">${v.t("Hryvnias", "Гривні")}</option>
                  <option value="millions">${v.t("Millions of hryvnias", "Мільйони гривень")}</option>
                  <option value="thousands">${v.t("Thousands, on every sheet", "Тисячі, на кожному аркуші")}</option>
                </select>
              </label>
              @template.web.part.decimalMenu(v = v)
            </div>
          </details>
        </form>
      @else
        <p class="notice quiet">${v.t("Only an admin can upload filings. Ask whoever runs this service if you need that role.", "Завантажувати звітність може лише адміністратор. Якщо вам потрібна ця роль, зверніться до того, хто обслуговує цей сервіс.")}</p>
      @endif
      <div id="outcome" role="status">
        @if(page.receipt() != null)
          @template.web.filings.receipt(v = v, receipt = page.receipt())
        @endif
      </div>
      @if(!page.waiting().isEmpty())
        <section class="card" id="waiting">
          <h2>${v.t("Uploaded, and not yet published", "Завантажено, але ще не опубліковано")}</h2>
          <ol class="feed">
            @for(HeldUploadStore.StoredUpload each : page.waiting())
              <li>
                <a href="/uploads/${each.id()}">${v.say(each.upload().reading().filings().get(0).place())}</a>
                <small>${v.t("Filings: {}", "Звітів: {}", v.count(each.upload().reading().published()))} · @template.web.part.time(v = v, at = each.at())</small>
              </li>
            @endfor
          </ol>
        </section>
      @endif
    </div>
    <div>
      @template.web.part.latest(v = v, latest = page.latest())
    </div>
  </div>
`)
