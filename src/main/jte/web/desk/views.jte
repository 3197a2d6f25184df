@import org.solvencywatch.web.desk.DeskRequest
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.ConsoleUrl
@param PageContext v
!{ConsoleUrl any = v.here().without("page").without("status").without("assigned").without("assignee");}
!{boolean open = v.param("status").isEmpty() && v.param("assignee").isEmpty();}
<nav class="periods" id="views" aria-label="${v.t("By review file", "За карткою розгляду")}">
  @template.web.part.jump(to = any, label = v.t("Open", "Відкриті"), current = open && v.param("assigned").isEmpty())
  @template.web.part.jump(to = any.with("assigned", DeskRequest.Assigned.ME), label = v.t("Mine", "Мої"), current = open && v.param("assigned").equals("me"))
  @template.web.part.jump(to = any.with("assigned", DeskRequest.Assigned.NOBODY), label = v.t("Unassigned", "Не призначені"), current = open && v.param("assigned").equals("nobody"))
  @template.web.part.jump(to = any.with("status", DeskRequest.ANY_STATUS), label = v.t("Closed too", "І закриті"), current = v.param("status").equals(DeskRequest.ANY_STATUS))
</nav>
