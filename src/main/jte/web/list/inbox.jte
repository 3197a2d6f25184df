@import java.time.Instant
@import java.util.List
@import org.solvencywatch.readmodel.inbox.NetChange
@import org.solvencywatch.web.list.InboxRequest
@import org.solvencywatch.web.page.InboxPage
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param InboxPage page
!{Instant since = page.selection().span().since();}
@template.web.layout(v = v, title = v.t("To review", "До розгляду"), live = page.result().rows().window().page() == 1, content = @`
  <h1>${v.t("To review", "До розгляду")}</h1>
  <div id="age" data-live>@template.web.part.oldData(v = v)</div>
  <div class="card span">
    <nav class="periods" aria-label="${v.t("News since", "Зміни від")}">
      @for(InboxPage.Preset preset : page.presets())
        @template.web.part.jump(to = v.here().without("page").without("until").with("since", preset.since()), label = v.say(preset.label()), current = preset.isChosen(v.param("since"), v.param("until")))
      @endfor
    </nav>
    <form class="inline" method="post" action="/inbox">
      @template.web.part.keep(v = v, names = InboxRequest.PARAMS.stream().filter(name -> !List.of("since", "until", "page").contains(name)).toList())
      <label for="since">${v.t("or since", "або від")}</label>
      <input type="date" id="since" name="since" value="${v.param("since").length() == 10 ? v.param("since") : ""}" max="${page.today().toString()}" required>
      <button class="button" id="show">${v.t("Show", "Показати")}</button>
    </form>
    @if(v.hasDesk())
      @template.web.desk.views(v = v)
    @endif
    <details class="narrowing" open="${page.form().isUsed()}">
      <summary>${v.t("Filters", "Фільтри")}</summary>
      @template.web.list.filters(v = v, form = page.form())
    </details>
  </div>
  @template.web.list.missing(v = v, form = page.form())
  @if(v.mayUseDesk())
    @template.web.desk.bulk(v = v)
  @endif
  <div id="news" data-live>
    @if(!page.hasCompanies() && page.result().rows().total() == 0)
      @template.web.part.noCompanies(v = v)
    @else
      <section class="card">
        <div class="line">
          <div>
            <h2 id="found">${v.t("Companies with news: {}", "Підприємств зі змінами: {}", v.count(page.result().rows().total()))}</h2>
            <div class="note" id="span">
              @if(since != null)
                ${v.t("Net changes since", "Підсумкові зміни від")} @template.web.part.time(v = v, at = since)
              @else
                ${page.sinceLastVisit() ? v.t("Net changes over all time, as this is your first visit", "Підсумкові зміни за весь час, бо це ваш перший візит") : v.t("Net changes from the start", "Підсумкові зміни від початку")}
              @endif
              @if(page.selection().span().until() != null)
                ${v.t("until", "до")} @template.web.part.time(v = v, at = page.selection().span().until())
              @endif
              @if(page.selection().order() == null && page.count(NetChange.Direction.WORSENED) > 0 && page.count(NetChange.Direction.IMPROVED) > 0)
                · @template.web.part.jump(to = v.here().without("page").with("direction", NetChange.Direction.IMPROVED), label = v.t("eased or cleared: {}", "поліпшення або зняття ознак: {}", v.count(page.count(NetChange.Direction.IMPROVED))))
              @endif
            </div>
          </div>
          @if(page.result().rows().total() > 0)
            <div class="actions">
              !{Instant seen = page.seenUntil(v.status());}
              @if(seen != null)
                <form method="post" action="/inbox/seen">
                  <input type="hidden" name="until" value="${seen.toEpochMilli()}">
                  @template.web.part.keep(v = v, names = List.of("portfolio"))
                  <button class="button" id="seen">${v.t("Mark all as seen", "Позначити все переглянутим")}</button>
                </form>
              @endif
              @template.web.list.exports(v = v, from = page.exportFrom(v.here()))
            </div>
          @endif
        </div>
        @if(page.result().rows().total() == 0)
          <p class="empty">${v.t("Nothing new in this time. Choose an earlier start, or fewer filters.", "За цей час нічого нового. Виберіть раніший початок або менше фільтрів.")}</p>
        @else
          @template.web.list.news(v = v, page = page)
          @template.web.part.pager(v = v, slice = page.result().rows())
          @template.web.list.priorityNote(v = v)
        @endif
        @if(v.hasDesk() && v.param("status").isEmpty())
          <p class="note">${v.t("A company whose review file is closed or monitored is left out until it gets worse.", "Підприємство, картку якого закрито або поставлено на моніторинг, не показано, доки його стан не погіршиться.")}</p>
        @endif
        <p class="note">${v.t("Unless the filters ask for them, two kinds of signal are left out: those that foretold bankruptcy proceedings no better than chance, and those that came only with old reports.", "Якщо не вибрано у фільтрах, не показано сигналів двох видів: тих, що передбачали справи про банкрутство не краще за випадок, і тих, що надійшли лише зі старими звітами.")}</p>
      </section>
    @endif
  </div>
`)
