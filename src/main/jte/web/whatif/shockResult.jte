@import java.util.List
@import org.solvencywatch.analysis.insolvency.Standing
@import org.solvencywatch.web.list.ExportFormat
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.whatif.ShockPage
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.whatif.PlanForm
@import org.solvencywatch.web.whatif.ShockResult
@import org.solvencywatch.web.whatif.ShockedBorrower
@param PageContext v
@param ShockPage page
!{ShockResult result = page.result();}
<div class="tiles">
  @template.web.whatif.shockTotal(v = v, id = "turning", title = v.t("Would turn critical or supercritical", "Стануть критичними або надкритичними"), total = result.turning())
  @template.web.whatif.shockTotal(v = v, id = "escalating", title = v.t("Would go from critical to supercritical", "Із критичних стануть надкритичними"), total = result.escalating())
  @template.web.whatif.shockTotal(v = v, id = "unflagged", title = v.t("Would still show no critical signs", "Залишаться без критичних ознак"), total = result.after().get(Standing.NONE))
  @template.web.whatif.shockTotal(v = v, id = "not-computed", title = v.t("Could not be worked out", "Не вдалося розрахувати"), total = ShockResult.Total.of(result.notComputed()))
</div>
<section class="card" id="worsened">
  <div class="line">
    <h2>${v.t("Companies that would worsen: {}", "Підприємств, стан яких погіршиться: {}", v.count(result.worsened().size()))}</h2>
    <div class="actions">
      @for(ExportFormat format : ExportFormat.values())
        <a class="button" href="${v.here().without("page").at(format.extend("/shock")).url()}">${v.t("Export {}", "Експорт {}", format)}</a>
      @endfor
    </div>
  </div>
  @if(!result.worsened().isEmpty())
    <table class="cards listings">
      <thead>
        <tr>
          <th scope="col">${v.t("Company", "Підприємство")}</th>
          <th scope="col">${v.t("Report", "Звіт")}</th>
          <th scope="col">${v.t("Before", "До")}</th>
          <th scope="col">${v.t("After", "Після")}</th>
          <th scope="col" class="number">${v.t("Кп after", "Кп після")}</th>
          <th scope="col" class="number">${v.t("Our exposure, UAH thousand", "Заборгованість перед нами, тис. грн")}</th>
        </tr>
      </thead>
      @for(ShockedBorrower row : page.worsened().items())
        !{ShockedBorrower.WorsenedCompany company = row.worsened();}
        <tr class="company">
          <td class="whole">@template.web.part.company(v = v, id = row.borrower().company().value(), name = company.name(), section = company.section())@template.web.part.suspectUnit(v = v, suspect = company.suspectUnit())</td>
          <td class="whole"><a href="${v.to(new PlanForm(row.borrower().company(), company.period(), "", List.of(page.form())).url()).url()}">${v.dated(company.period())}<small>${v.t("See the workings", "Показати розрахунок")}</small></a></td>
          <td class="whole" data-label="${v.t("Before", "До")}">@template.web.part.badge(v = v, code = row.before())</td>
          <td class="whole" data-label="${v.t("After", "Після")}">@template.web.part.badge(v = v, code = row.after())</td>
          <td class="number" data-label="${v.t("Кп after", "Кп після")}">${v.say(DisplayFormat.kp(company.figures().kp(), v.rules()))}</td>
          <td class="number double" data-label="${v.t("Our exposure, UAH thousand", "Заборгованість перед нами, тис. грн")}">${v.say(DisplayFormat.inColumn(row.borrower().exposure()))}</td>
        </tr>
      @endfor
    </table>
    @template.web.part.pager(v = v, slice = page.worsened())
  @endif
  <p class="note">${v.t("A company whose net liquid funds (Пп) were not negative at the start of the quarter cannot turn critical in the same report, though it can turn supercritical.", "Підприємство з невід’ємним Пп на початок кварталу не може стати критичним у тому самому звіті, хоча може стати надкритичним.")}</p>
</section>
@if(!result.notComputed().isEmpty())
  <section class="card" id="obstacles">
    <h2>${v.t("Why some could not be worked out", "Чому частину не розраховано")}</h2>
    <ol class="feed">
      @for(ShockPage.Obstacle obstacle : page.obstacles())
        <li>${v.say(obstacle.reason().capitalised())}: ${v.count(obstacle.rows().size())}<small>${obstacle.codes()}</small></li>
      @endfor
    </ol>
    <p class="note">${v.t("The exports list each of them, with its reason.", "В експорті є кожне з них із причиною.")}</p>
  </section>
@endif
