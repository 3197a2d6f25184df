@import com.fasterxml.jackson.databind.node.ObjectNode
@import java.time.Instant
@import org.solvencywatch.filing.RejectionReason
@import org.solvencywatch.i18n.Language
@import org.solvencywatch.readmodel.query.SortKey
@import org.solvencywatch.readmodel.query.SortOrder
@import org.solvencywatch.report.names.CodeNames
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.page.RejectionsPage
@import org.solvencywatch.wire.Topic
@param PageContext v
@param RejectionsPage page
!{SortOrder order = page.order();}
@template.web.layout(v = v, title = v.t("Rejected records", "Відхилені записи"), content = @`
  <h1>${v.t("Rejected records", "Відхилені записи")}</h1>
  <p class="lead">${v.t("Records that reached Kafka and are not filings, over the last {} days. Files that you upload are checked first, and what is wrong with them is said there and then.", "Записи за останні {} днів, які надійшли до Kafka, але не є звітністю. Завантажені вами файли перевіряються раніше, і про їхні вади повідомляється одразу.", Topic.REJECTIONS_KEPT.toDays())}</p>
  @if(page.rejections().total() == 0)
    <div class="card empty">
      <h2>${v.t("Nothing was rejected", "Нічого не відхилено")}</h2>
      <p>${v.t("If a producer sends a record that cannot be read, it is listed here with the reason and its place in the topic.", "Якщо надійде запис, який неможливо прочитати, він з’явиться тут із причиною та місцем у топіку.")}</p>
    </div>
  @else
    <section class="card">
      <h2>${v.t("In all: {}", "Усього: {}", v.count(page.rejections().total()))}</h2>
      <table class="cards">
        <thead>
          <tr>
            @template.web.part.sortHeading(v = v, order = order, key = SortKey.REASON, label = v.t("Reason", "Причина"))
            <th scope="col">${v.t("What is wrong", "Що не так")}</th>
            @template.web.part.sortHeading(v = v, order = order, key = SortKey.OFFSET, label = v.t("Record", "Запис"))
            @template.web.part.sortHeading(v = v, order = order, key = SortKey.TIME, label = v.t("Rejected", "Відхилено"), number = true)
          </tr>
        </thead>
        @for(ObjectNode row : page.rejections().items())
          <tr>
            <td class="whole">
              <a href="${v.to("/rejected").with("reason", row.path("reason").asText()).url()}">${v.say(CodeNames.constant(RejectionReason.class, row.path("reason").asText()))}</a>
            </td>
            !{boolean ukrainian = v.language() == Language.UK && row.hasNonNull("message_uk");}
            <td class="whole" lang="${ukrainian ? "uk" : "en"}">${v.say(row.path(ukrainian ? "message_uk" : "message").asText())}</td>
            <td class="whole">
              ${v.t("partition {}, offset {}", "розділ {}, зсув {}", row.path("source_partition").asText(), row.path("source_offset").asText())}
              <small>${row.path("source_topic").asText()}@if(row.hasNonNull("key")) · ${v.t("key", "ключ")} ${v.say(row.path("key").asText())}@endif</small>
            </td>
            <td class="number whole">@template.web.part.time(v = v, at = Instant.parse(row.path("rejected_at").asText()))</td>
          </tr>
        @endfor
      </table>
      @template.web.part.pager(v = v, slice = page.rejections())
    </section>
  @endif
`)
