@import org.solvencywatch.filing.AmountUnit
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.filings.PreviewPage
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.upload.PreviewWarning
@import org.solvencywatch.web.upload.ReportContent
@import org.solvencywatch.web.upload.ReportCorrection
@import org.solvencywatch.web.upload.ReportPreview
@param PageContext v
@param ReportPreview report
!{ReportCorrection given = report.correction();}
!{ReportContent content = report.content();}
!{int id = report.id();}
<div class="card uploaded" role="group" aria-labelledby="report-${id}">
  <input type="hidden" name="report" value="${id}">
  <div class="line">
    <h2 id="report-${id}">${v.say(DisplayFormat.company(content.name() == null ? report.nameOnFile() : content.name(), given.company()))} · ${given.period().toString()}</h2>
    @if(given.omitted())
      <span class="badge stale">${v.t("Left out", "Вилучено")}</span>
    @elseif(report.level() != null)
      <span class="level">${v.t("Would be assessed as", "Оцінка після публікації")}: @template.web.part.badge(v = v, code = report.level())</span>
    @endif
  </div>
  <p class="note">${v.say(PreviewPage.parts(content))} · ${v.say(PreviewPage.places(content))}</p>
  @if(!report.warnings().isEmpty())
    <ul class="feed cautions">
      @for(PreviewWarning warning : report.warnings())
        <li><span class="badge ${warning.code().isGrave() ? "bad" : "watch"}">${v.say(warning.code().label())}</span> ${v.say(warning.message())}</li>
      @endfor
    </ul>
  @endif
  @template.web.filings.totals(v = v, totals = report.totals())
  @if(!given.omitted())
    <p class="standing">
      @if(report.standingBefore() != null)
        ${v.t("On file as", "У системі")}: <a href="${ConsoleUrl.company(given.company()).url()}">${v.say(DisplayFormat.company(report.nameOnFile(), given.company()))}</a>.
      @endif
      ${v.t("Risk status after this upload", "Статус ризику після публікації")}: @template.web.part.badge(v = v, code = report.standingAfter())
      @if(report.standingBefore() != null)
        ${report.standingBefore() == report.standingAfter() ? v.t("(as now)", "(без змін)") : v.t("(now: {})", "(зараз: {})", v.say(report.standingBefore()))}
      @endif
    </p>
  @endif
  <div class="fields">
    <label>${v.t("Company code", "Код підприємства")}@if(!given.company().equals(report.asRead().company())) ${v.t("(read as {})", "(зчитано {})", report.asRead().company())}@endif
      <input name="company.${id}" value="${given.company().value()}" maxlength="32" required>
    </label>
    <label>${v.t("Period", "Період")} ${given.period().equals(report.asRead().period()) ? v.t("(Q4 is the year)", "(Q4 — річний звіт)") : v.t("(read as {})", "(зчитано {})", report.asRead().period())}
      <input name="period.${id}" value="${given.period().toString()}" maxlength="40" required>
    </label>
    <label>${v.t("The file's amounts are in", "Одиниця виміру у файлі")}
      <select name="unit.${id}">
        <option value="">${v.t("{}, as read", "{}, як зчитано", PreviewPage.unitsRead(content))}</option>
        @for(AmountUnit unit : AmountUnit.values())
          @if(content.units().size() > 1 || !content.units().contains(unit))
            <option value="${unit.toString()}" selected="${unit == given.unit()}">${v.say(PreviewPage.nameOf(unit))}</option>
          @endif
        @endfor
      </select>
    </label>
    <div class="ticks">
      @if(report.mayOverrule())
        <label><input type="checkbox" name="overrule.${id}" checked="${given.overrule()}"> ${v.t("Replace the version on file anyway", "Усе одно замінити наявну редакцію")}</label>
      @endif
      <label><input type="checkbox" name="omit.${id}" checked="${given.omitted()}"> ${v.t("Leave this report out", "Не публікувати цей звіт")}</label>
    </div>
  </div>
</div>
