@import com.fasterxml.jackson.databind.node.ObjectNode
@import org.solvencywatch.filing.RejectionReason
@import org.solvencywatch.readmodel.query.ResultPage
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayNames
@import org.solvencywatch.wire.Topic
@param PageContext v
@param ResultPage<ObjectNode> page
@template.web.layout(v = v, title = v.t("Rejected records", "Відхилені записи"), content = @`
  <h1>${v.t("Rejected records", "Відхилені записи")}</h1>
  <p class="lead">${v.t("Records that reached Kafka and are not filings, over the last {} days. Files that you upload are checked first, and what is wrong with them is said there and then.", "Записи за останні {} днів, які надійшли до Kafka, але не є звітністю. Надіслані вами файли перевіряються раніше, і про їхні вади повідомляється одразу.", Topic.REJECTIONS_KEPT.toDays())}</p>
  @if(page.total() == 0)
    <div class="card empty">
      <h2>${v.t("Nothing was rejected", "Нічого не відхилено")}</h2>
      <p>${v.t("If a producer sends a record that cannot be read, it is listed here with the reason and its place in the topic.", "Якщо надійде запис, який неможливо прочитати, він з’явиться тут із причиною та місцем у топіку.")}</p>
    </div>
  @else
    <section class="card">
      <h2>${v.t("In all: {}", "Усього: {}", v.count(page.total()))}</h2>
      <table class="cards">
        <thead>
          <tr>
            <th scope="col">${v.t("Reason", "Причина")}</th>
            <th scope="col">${v.t("What is wrong", "Що не так")}</th>
            <th scope="col">${v.t("Record", "Запис")}</th>
          </tr>
        </thead>
        @for(ObjectNode row : page.items())
          <tr>
            <td class="whole">
              <a href="/rejected?reason=${row.path("reason").asText()}">${v.say(DisplayNames.code(RejectionReason.class, row.path("reason")))}</a>
              <small>${row.path("reason").asText()} · ${v.time(row.path("rejected_at").asText())}</small>
            </td>
            <td class="whole" lang="en">${v.say(row.path("message").asText())}</td>
            <td class="whole">
              ${v.t("partition {}, offset {}", "розділ {}, зсув {}", row.path("source_partition").asText(), row.path("source_offset").asText())}
              <small>${row.path("source_topic").asText()}@if(row.hasNonNull("key")) · ${v.t("key", "ключ")} ${v.say(row.path("key").asText())}@endif</small>
            </td>
          </tr>
        @endfor
      </table>
      @template.web.pager(v = v, slice = page)
    </section>
  @endif
`)
