@import org.solvencywatch.web.shared.ConsoleUrl
@param ConsoleUrl to
@param String label
@param String style = "link"
@param boolean current = false
@if(to.isTooLong())
  <form method="post" action="${to.path()}">
    @for(String name : to.params().keySet())
      @for(String value : to.params().get(name))
        <input type="hidden" name="${name}" value="${value}">
      @endfor
    @endfor
    <button class="${style}" aria-current="${current ? "true" : null}">${label}</button>
  </form>
@else
  <a class="${style}" href="${to.url()}" aria-current="${current ? "true" : null}">${label}</a>
@endif
