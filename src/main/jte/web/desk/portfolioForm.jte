@import org.solvencywatch.files.cell.OptionNaming
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param String name = null
<form class="card" id="portfolio-form" method="post" action="/portfolios" enctype="multipart/form-data">
  @if(name == null)
    <h2>${v.t("Add a portfolio", "Додати портфель")}</h2>
    <label>${v.t("Name. A portfolio that has it already is replaced", "Назва. Наявний портфель із такою назвою буде замінено")}
      <input name="name" maxlength="64" required autocomplete="off">
    </label>
  @else
    <h2>${v.t("Replace its list", "Замінити список")}</h2>
    <input type="hidden" name="name" value="${name}">
  @endif
  <label>${v.t("A CSV file or a workbook, with a column of codes and, if you wish, one of exposures", "Файл CSV або електронна таблиця зі стовпцем кодів і, за бажанням, стовпцем заборгованості")}
    <input type="file" name="file">
  </label>
  <label>${v.t("Or paste the codes, or both columns", "Або вставте коди чи обидва стовпці")}
    <textarea name="pasted" rows="4"></textarea>
  </label>
  <label>${v.t("Exposures are in", "Заборгованість вказано в")}
    <select name="unit">
      <option value="">${v.t("The unit that the list names, else thousands", "Одиницях, названих у списку, інакше в тисячах")}</option>
      <option value="hryvnias">${v.t("Hryvnias", "Гривнях")}</option>
      <option value="thousands">${v.t("Thousands of hryvnias", "Тисячах гривень")}</option>
      <option value="millions">${v.t("Millions of hryvnias", "Мільйонах гривень")}</option>
    </select>
  </label>
  <details>
    <summary>${v.say(OptionNaming.FOLD)}</summary>
    <label>${v.t("The heading of the exposures", "Заголовок стовпця заборгованості")}
      <input name="column" maxlength="200" autocomplete="off">
    </label>
    @template.web.part.decimalMenu(v = v)
  </details>
  <button class="button primary" id="save-portfolio">${v.t("Save", "Зберегти")}</button>
</form>
