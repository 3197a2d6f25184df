@import java.util.List
@import org.solvencywatch.desk.DeskChange
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.filings.WithdrawalPage
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.Role
@param PageContext v
@param WithdrawalPage page
!{String name = v.say(DisplayFormat.company(page.name(), page.company()));}
!{String title = page.report() == null ? v.t("The report for {} is withdrawn", "Звіт за {} відкликано", page.period()) : v.t("Withdraw the report for {}?", "Відкликати звіт за {}?", page.period());}
@template.web.layout(v = v, title = title, content = @`
  <h1>${title}</h1>
  <p class="lead">
    @if(page.standing() == null)
      ${name}. ${v.t("No other report of it is on file.", "Інших його звітів у системі немає.")}
    @else
      <a href="${v.to(ConsoleUrl.company(page.company())).url()}">${name}</a> · ${v.t("Code", "Код")} ${page.company().value()}
    @endif
  </p>
  @if(page.report() == null)
    <p class="notice quiet" id="withdrawn">
      ${v.t("To file it again, under this code or another, upload its files.", "Щоб подати його знову, з цим кодом або іншим, завантажте його файли.")}
      @if(v.may(Role.ADMIN))<a href="/upload">${v.t("Upload filings", "Завантажити звітність")}</a>@endif
    </p>
    @template.web.desk.review(v = v, company = page.company())
  @elseif(!v.param("sent").isEmpty())
    <p class="notice" id="pending">
      ${v.t("The withdrawal was sent and recorded, but the report is still on file, since other filings are ahead of it. If it stays once the console has caught up, withdraw it again.", "Відкликання надіслано й записано, але звіт досі в системі, бо перед ним у черзі є інші. Якщо він залишиться після обробки черги, відкличте його ще раз.")}
      <a href="${v.here().url()}">${v.t("Look again", "Перевірити ще раз")}</a>
    </p>
    @template.web.desk.review(v = v, company = page.company())
  @else
    <div class="card uploaded">
      <p>${v.t("Solvency in this report", "Платоспроможність за звітом")}: @template.web.part.badge(v = v, code = page.report().level())</p>
      @template.web.filings.totals(v = v, totals = page.totals())
      <p id="effect">
        ${v.t("All of its statements and facts are removed, and later periods are assessed again. An earlier version that it replaced does not come back.", "Усі його форми й додаткові відомості буде вилучено, а пізніші періоди оцінено заново. Попередня редакція, яку він замінив, не повернеться.")}
        @if(page.standingAfter() == null)
          ${v.t("It is the company's only report, so the company leaves every list.", "Це єдиний звіт підприємства, тому воно зникне з усіх списків.")}
        @elseif(page.standingAfter() == page.standing())
          ${v.t("The risk status stays", "Статус ризику не зміниться")}: @template.web.part.badge(v = v, code = page.standing())
        @else
          ${v.t("The risk status changes, with an alert", "Статус ризику зміниться, зі сповіщенням")}: @template.web.part.badge(v = v, code = page.standing()) → @template.web.part.badge(v = v, code = page.standingAfter())
        @endif
      </p>
      @if(v.may(Role.ADMIN))
        <form id="withdrawal" method="post" action="/withdrawal">
          <input type="hidden" name="company" value="${page.company().value()}">
          <input type="hidden" name="period" value="${page.period().toString()}">
          @template.web.part.keep(v = v, names = List.of("portfolio"))
          <label>${v.t("Reason. It is kept in the review file, with your name", "Причина. Вона залишиться в картці розгляду разом із вашим іменем")}
            <textarea name="reason" rows="3" maxlength="${DeskChange.ReportWithdrawn.MAX_REASON}" required></textarea>
          </label>
          <div class="actions">
            <button class="button danger">${v.t("Withdraw the report", "Відкликати звіт")}</button>
            <a href="${v.to(ConsoleUrl.company(page.company())).with("period", page.period()).url()}">${v.t("Keep it", "Залишити")}</a>
          </div>
        </form>
      @else
        <p class="notice quiet">${v.t("Only an admin can withdraw a report.", "Відкликати звіт може лише адміністратор.")}</p>
      @endif
    </div>
  @endif
`)
