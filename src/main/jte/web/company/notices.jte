@import org.solvencywatch.analysis.insolvency.Freshness
@import org.solvencywatch.i18n.Text
@import org.solvencywatch.readmodel.store.WatchlistRow
@import org.solvencywatch.web.page.CompanyPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param CompanyPage page
!{WatchlistRow now = page.now();}
!{Freshness freshness = v.age().of(now.period());}
@if(!page.showsPresent())
  <p class="notice quiet" id="other-period">
    ${v.t("This is the report for {}.", "Це звіт за {}.", page.shown().period())}
    <a href="${v.here().without("period").url()}">${v.t("The latest verdict, for {}: {}", "Останній висновок, за {}: {}", v.dated(now.period()), DisplayNames.of(now.verdict()))}</a>
  </p>
@elseif(freshness == Freshness.BEHIND)
  <p class="notice" id="stale">${v.t("No balance sheet that can be assessed is on file after {}, while other companies have reported up to {}. Its present state is not known, and silence is no sign of health.", "Після {} у системі немає балансу, який можна оцінити, хоча інші підприємства відзвітували до {}. Теперішній стан невідомий, а відсутність звітів не свідчить про благополуччя.", now.period(), v.age().reached())}</p>
@elseif(freshness == Freshness.OLD)
  <p class="notice quiet" id="stale">${v.t("This report is old, like the rest of the data. The verdict describes the company on {}.", "Цей звіт застарілий, як і решта даних. Висновок описує підприємство станом на {}.", now.period().lastDay())}</p>
@endif
@if(page.showsPresent() && !now.period().equals(now.lastFiled()))
  <p class="notice quiet">${v.t("Its latest report, for {}, has no balance sheet that can be assessed.", "В останньому звіті, за {}, немає балансу, який можна оцінити.", now.lastFiled())}</p>
@endif
@if(!page.suspectUnitFaults().isEmpty())
  <p class="notice" id="suspect-unit">
    <b>${v.t("The amounts of this report are suspect.", "Суми цього звіту сумнівні.")}</b>
    @for(Text fault : page.suspectUnitFaults())${v.say(fault.capitalised())}. @endfor
    ${v.t("Nothing has been rescaled. Check the unit of both reports, and file a correction if one is wrong.", "Нічого не перераховано. Перевірте одиницю виміру обох звітів і, якщо вона хибна, подайте виправлення.")}
  </p>
@endif
@if(page.otherRules())
  <div class="notice" id="other-rules">
    <p>${v.t("This company has assessments that were made under other rules than the console's, {}. The verdict, the priority and the changes are as published; the rest is worked out under the console's rules, and can differ.", "Оцінки цього підприємства зроблено за іншими правилами, ніж має консоль ({}). Висновок, пріоритет і зміни подано так, як їх опубліковано; решту розраховано за правилами консолі, і вона може відрізнятися.", page.shown().rules().version())}</p>
    <p class="as-sent">${v.t("Published for {} under {}:", "Опубліковано за {} за правилами {}:", page.shown().period(), page.published().path("rules_version").asText())} ${v.say(page.published().path("explanation").asText())}</p>
  </div>
@endif
