@import org.solvencywatch.files.cell.OptionNaming
@import org.solvencywatch.files.cell.TableOption
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.UploadPage
@import org.solvencywatch.web.shared.Role
@param PageContext v
@param UploadPage page
@template.web.layout(v = v, title = v.t("Upload filings", "Завантажити звітність"), live = true, content = @`
  <h1>${v.t("Upload filings", "Завантажити звітність")}</h1>
  <div class="split">
    <div>
      @if(v.may(Role.ADMIN))
        <form class="card drop" id="upload" method="post" action="/upload" enctype="multipart/form-data" data-megabytes="${page.megabytes()}"
              data-sending="${v.t("Uploading…", "Завантаження…")}"
              data-too-large="${v.t("These files come to more than {} MB. Send them in parts.", "Разом ці файли більші за {} МБ. Надішліть їх частинами.", page.megabytes())}"
              data-failed="${v.t("No receipt came back. Reload the page and send the files again.", "Підтвердження не отримано. Перезавантажте сторінку й надішліть файли ще раз.")}">
          <label for="files"><b>${v.t("Drop files here, or choose them", "Перетягніть файли сюди або виберіть їх")}</b></label>
          <input id="files" type="file" name="files" multiple required>
          <button class="button primary">${v.t("Upload", "Завантажити")}</button>
          <p class="note">${v.t("XML of the statistics service or the Tax Service, signed or not; tables in XLSX or CSV; JSON; zips of any of these. Up to {} MB at a time.", "XML служби статистики або ДПС, з підписом чи без; таблиці XLSX або CSV; JSON; zip-архіви з ними. До {} МБ за раз.", page.megabytes())}</p>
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
          @template.web.receipt(v = v, receipt = page.receipt())
        @endif
      </div>
    </div>
    <div>
      @template.web.part.latest(v = v, latest = page.latest())
    </div>
  </div>
`)
