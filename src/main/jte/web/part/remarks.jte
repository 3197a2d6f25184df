@import java.util.List
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.UploadReceipt
@param PageContext v
@param List<UploadReceipt.Remark> remarks
@for(UploadReceipt.Remark remark : remarks)
  <li>
    @template.web.part.badge(v = v, code = remark.kind())
    <b>${v.say(remark.place())}</b>
    <div>${v.say(remark.message())}</div>
  </li>
@endfor
