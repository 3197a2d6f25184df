@import java.util.List
@import org.solvencywatch.text.DocumentBlock
@import org.solvencywatch.text.TextTable
@import org.solvencywatch.web.page.PageContext
@import org.solvencywatch.web.shared.DisplayNames
@param PageContext v
@param List<DocumentBlock> blocks
@for(DocumentBlock block : blocks)
  @if(block instanceof TextTable table)
    <div class="scroll" tabindex="0">
      <table class="report">
        @for(TextTable.Row row : table.rows())
          @if(!row.cells().isEmpty())
            <tr>
              @for(int i = 0; i < row.cells().size(); i++)
                !{Object cell = row.cells().get(i);}
                !{String words = v.say(cell);}
                !{String style = table.isRightAligned(i) ? "number" : words.startsWith("    ") ? "part" : null;}
                @if(row.heading() && words.isBlank())
                  <td></td>
                @elseif(row.heading())
                  <th scope="col" class="${style}">${words}</th>
                @elseif(DisplayNames.tone(cell).isEmpty())
                  <td class="${style}">${words.strip()}</td>
                @else
                  <td>@template.web.part.badge(v = v, code = cell)</td>
                @endif
              @endfor
            </tr>
          @endif
        @endfor
      </table>
    </div>
  @elseif(block instanceof DocumentBlock.Prose prose && !v.say(prose.words()).isEmpty())
    @if(prose.style() == DocumentBlock.Style.HEADING)
      <h3>${v.say(prose.words())}</h3>
    @else
      <p class="${prose.style() == DocumentBlock.Style.DETAIL ? "detail" : "note"}">${v.say(prose.words())}</p>
    @endif
  @endif
@endfor
