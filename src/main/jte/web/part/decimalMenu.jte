@import org.solvencywatch.files.cell.TableOption
@import org.solvencywatch.web.page.PageContext
@param PageContext v
<label>${v.say(TableOption.DECIMAL.label())}
  <select name="decimal">
    <option value="">${v.t("As the file shows", "Як видно з файлу")}</option>
    <option value="comma">${v.t("Comma: 1 234,5", "Кома: 1 234,5")}</option>
    <option value="point">${v.t("Point: 1,234.5", "Крапка: 1,234.5")}</option>
  </select>
</label>
