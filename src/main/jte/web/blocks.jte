@import java.util.List
@import org.solvencywatch.layout.Block
@import org.solvencywatch.layout.TextTable
@import org.solvencywatch.web.Names
@import org.solvencywatch.web.Visit
@param Visit v
@param List<Block> blocks
@for(Block block : blocks)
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
                @if(row.heading())
                  <th scope="col" class="${style}">${words}</th>
                @elseif(Names.tone(cell).isEmpty())
                  <td class="${style}">${words.strip()}</td>
                @else
                  <td>@template.web.badge(v = v, code = cell)</td>
                @endif
              @endfor
            </tr>
          @endif
        @endfor
      </table>
    </div>
  @elseif(block instanceof Block.Prose prose && !v.say(prose.words()).isEmpty())
    @if(prose.style() == Block.Style.HEADING)
      <h3>${v.say(prose.words())}</h3>
    @else
      <p class="${prose.style() == Block.Style.DETAIL ? "detail" : "note"}">${v.say(prose.words())}</p>
    @endif
  @endif
@endfor
