@import java.time.Instant
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param Instant at
<time datetime="${at.toString()}">${v.time(at)}</time>
