@import java.util.List
@import org.solvencywatch.backtest.BacktestPage
@import org.solvencywatch.backtest.BacktestSection
@import org.solvencywatch.backtest.CurveChart
@import org.solvencywatch.i18n.Text
@param BacktestPage page
<!DOCTYPE html>
<html lang="${page.language().toString()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title().in(page.language())}</title>
<style>
  body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 78rem; margin: 2rem auto; padding: 0 1rem; }
  h2 { margin-top: 2.2rem; font-size: 1.2rem; }
  p { max-width: 60rem; margin: .5rem 0; overflow-wrap: anywhere; }
  .table { overflow-x: auto; }
  table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap; }
  th, td { padding: .25rem .6rem; text-align: right; border-bottom: 1px solid #e1e5ea; }
  th:first-child, td:first-child { text-align: left; padding-left: 0; }
  .charts { display: grid; gap: 1.2rem; grid-template-columns: repeat(auto-fill, minmax(19rem, 1fr)); margin-top: 1.5rem; }
  .small { grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)); }
  figure { margin: 0; break-inside: avoid; }
  figcaption { font-weight: 600; }
  figure ul { display: flex; flex-wrap: wrap; gap: 0 1rem; list-style: none; margin: 0; padding: 0; font-size: 13px; }
  li svg { width: 26px; vertical-align: middle; }
  text { font-size: 13px; fill: #4a5564; }
  polyline { fill: none; stroke: currentColor; stroke-width: 2; }
  circle { fill: currentColor; }
  .grid { stroke: #e1e5ea; }
  .chance { stroke: #8a94a1; }
  .main { color: #0059b3; }
  .second { color: #56b4e9; stroke-dasharray: 2 2; }
  .baseline { color: #d55e00; stroke-dasharray: 6 3; }
  .third { color: #007a5a; stroke-dasharray: 9 3 2 3; }
</style>
</head>
<body>
<h1>${page.title().in(page.language())}</h1>
@for(BacktestSection section : page.sections())
  <h2>${section.heading().in(page.language())}</h2>
  @if(!section.rows().isEmpty())
    <div class="table"><table>
      <tr>@for(Text heading : section.rows().get(0))<th scope="col">${heading.in(page.language())}</th>@endfor</tr>
      @for(List<Text> row : section.rows().subList(1, section.rows().size()))
        <tr>@for(Text cell : row)<td>${cell.in(page.language())}</td>@endfor</tr>
      @endfor
    </table></div>
  @endif
  @for(Text paragraph : section.paragraphs())
    <p>${paragraph.in(page.language())}</p>
  @endfor
  @if(section.equals(page.sections().get(0)))
    <div class="charts">
      @for(CurveChart chart : page.charts())
        @template.backtest.chart(chart = chart, language = page.language())
      @endfor
    </div>
  @endif
@endfor
@if(!page.models().isEmpty())
  <h2>${Text.of("ROC curves of the models", "Криві ROC моделей").in(page.language())}</h2>
  <div class="charts small">
    @for(CurveChart chart : page.models())
      @template.backtest.chart(chart = chart, language = page.language())
    @endfor
  </div>
@endif
</body>
</html>
