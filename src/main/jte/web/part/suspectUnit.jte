@import org.solvencywatch.analysis.quality.SuspectUnitCheck
@import org.solvencywatch.web.page.PageContext
@param PageContext v
@param boolean suspect
@if(suspect)<small class="suspect">${v.say(SuspectUnitCheck.LABEL)}</small>@endif
