@import org.solvencywatch.web.Address
@import org.solvencywatch.web.Receipt
@import org.solvencywatch.web.Shown
@import org.solvencywatch.web.Visit
@param Visit v
@param Receipt receipt
<section class="card">
  <h2>${v.t("Accepted {}, passed over {}, refused {}", "Прийнято {}, пропущено {}, відхилено {}", v.count(receipt.published()), v.count(receipt.count(Receipt.Kind.PASSED_OVER)), v.count(receipt.count(Receipt.Kind.REFUSED)))}</h2>
  @if(receipt.isCut())
    <p class="notice">${v.t("Only the first {} of each kind are listed. 'solvency ingest' lists every refusal.", "Показано лише перші {} кожного виду. Усі відмови виводить команда «solvency ingest».", v.count(Receipt.LISTED))}</p>
  @endif
  <ol class="feed">
    @for(Receipt.Remark remark : receipt.remarks())
      <li>
        @template.web.badge(v = v, code = remark.kind())
        <b>${v.say(remark.place())}</b>
        <div lang="en">${v.say(remark.message())}</div>
      </li>
    @endfor
    @for(Receipt.Sent sent : receipt.filings())
      <li>
        <span class="badge good">${v.t("Accepted", "Прийнято")}</span>
        <a href="${Address.company(sent.company()).url()}">${v.say(Shown.company(sent.name(), sent.company()))}</a> · ${sent.period().toString()}
        <small>${v.say(sent.place())}</small>
      </li>
    @endfor
  </ol>
</section>
