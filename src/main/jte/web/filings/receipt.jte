@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@import org.solvencywatch.web.shared.DisplayFormat
@import org.solvencywatch.web.shared.UploadReceipt
@param PageContext v
@param UploadReceipt receipt
<section class="card">
  <h2>${v.t("Accepted {}, passed over {}, refused {}", "Прийнято {}, пропущено {}, відхилено {}", v.count(receipt.published()), v.count(receipt.count(UploadReceipt.Kind.PASSED_OVER)), v.count(receipt.count(UploadReceipt.Kind.REFUSED)))}</h2>
  @if(receipt.isCut())
    <p class="notice">${v.t("Only the first {} of each kind are listed. Upload fewer files at a time to see the rest.", "Показано лише перші {} кожного виду. Щоб побачити решту, завантажуйте менше файлів за раз.", v.count(UploadReceipt.LISTED))}</p>
  @endif
  <ol class="feed">
    @template.web.part.remarks(v = v, remarks = receipt.remarks())
    @for(UploadReceipt.PublishedFiling sent : receipt.filings())
      <li>
        <span class="badge good">${v.t("Accepted", "Прийнято")}</span>
        <a href="${ConsoleUrl.company(sent.company()).url()}">${v.say(DisplayFormat.company(sent.name(), sent.company()))}</a> · ${sent.period().toString()}
        <small>${v.say(sent.place())}</small>
      </li>
    @endfor
  </ol>
</section>
