package org.solvencywatch.files.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.CashFlowEvidence;
import org.solvencywatch.i18n.Text;

/** Reads the wide layout: a row for each company and period, and a column for each line. */
final class WideTableReader implements TableReader {
    private record Amounts(int column, Text what, AmountTarget slot) {}

    private final GridRow headings;
    private final TableContext context;
    private final FilingHeaderReader headers;
    private final List<Amounts> amounts = new ArrayList<>();

    private final List<TaggedColumns.Cell> tags = new ArrayList<>();
    private final List<TaggedColumns.Cell> groupsTags;
    private final TaggedColumns tagged;

    /** Columns with no heading, which must hold no amounts. The first is exempt: exports number their rows there. */
    private final List<Integer> unheaded;

    WideTableReader(GridRow headings, TableTitle title, TableContext context) throws UnreadableException {
        this.headings = headings;
        this.context = context;
        Map<HeaderField, Integer> fields = HeaderField.columns(headings.cells());
        Map<AmountTarget, Integer> columns = slots(headings, fields);
        this.tagged = new TaggedColumns(headings, context);
        Set<Integer> taken = new HashSet<>(columns.values());
        for (int at = 0; at < headings.extent(); at++) {
            AmountTag tag = tagAt(headings, at);
            if (tag != null) {
                tags.add(new TaggedColumns.Cell(at, tag, headings.cell(at), PlaceText.column(headings.cell(at))));
                taken.add(at);
            }
        }
        this.groupsTags =
                tags.stream().filter(each -> each.tag().isOfConsolidatedLine()).toList();
        columns.forEach((slot, at) -> {
            if (tagAt(headings, at) == null) {
                amounts.add(new Amounts(at, PlaceText.column(headings.cell(at)), slot));
            }
        });
        this.headers = new FilingHeaderReader(headings.cells(), fields, title, context);
        this.unheaded = IntStream.range(1, headings.cells().size())
                .filter(at -> headings.cell(at).matches("(?i)|#.*[!?]|#?n/a|nan|inf"))
                .boxed()
                .toList();
        headers.leaveOut(at -> !taken.contains(at) && !tagged.namesTheForm(at), headings.extent(), context);
        columns.keySet().stream()
                .filter(slot -> slot instanceof AmountTarget.Line && headers.isComplete())
                .collect(Collectors.groupingBy(slot -> ((AmountTarget.Line) slot).form(), Collectors.toSet()))
                .forEach(context.survey()::seeLines);
    }

    /** Throws the precise error for a row that is almost a header row. */
    static void requireHeadings(GridRow headings) throws UnreadableException {
        slots(headings, HeaderField.columns(headings.cells()));
    }

    private static Map<AmountTarget, Integer> slots(GridRow headings, Map<HeaderField, Integer> fields)
            throws UnreadableException {
        Map<AmountTarget, Integer> columns = new LinkedHashMap<>();
        Map<AmountTag, Integer> tags = new LinkedHashMap<>();
        for (int at = 0; at < headings.extent(); at++) {
            AmountTag tag = tagAt(headings, at);
            Integer twin = tag == null ? null : tags.put(tag, at);
            AmountTarget slot = tag != null
                    ? tag.line()
                    : fields.containsValue(at) ? null : slot(DecodedText.requireDecoded(headings.cell(at)));
            Integer earlier = slot == null ? null : columns.put(slot, at);
            // An export of many forms has a tag of each for the same line.
            if (earlier != null && (tag == null || tagAt(headings, earlier) == null)) {
                twin = earlier;
            }
            if (twin != null) {
                throw HeaderField.twins(twin, at, headings.cells());
            }
        }
        for (AmountTag tag : tags.keySet()) {
            if (columns.isEmpty() && tag.isOld()) {
                throw LineCodeParser.refusal(tag.code());
            }
        }
        if (columns.isEmpty() && !fields.containsKey(HeaderField.WITHDRAWN)) {
            throw new UnreadableException(
                    "the table has no column of amounts, headed like 1195 or 1195_comparative",
                    "у таблиці немає стовпців сум із назвами на зразок «1195» або «1195 на початок»");
        }
        return columns;
    }

    /** The tag that heads a column of the three statements, or null. */
    private static @Nullable AmountTag tagAt(GridRow headings, int column) {
        AmountTag tag = AmountTag.inExport(headings.cell(column));
        return tag != null
                        && (tag.form() != null || (tag.isOld() && tag.column().length() > 1))
                ? tag
                : null;
    }

    private static @Nullable AmountTarget slot(String heading) throws UnreadableException {
        AmountTarget fact = AmountTarget.FactKey.named(heading);
        return fact == null ? LineCodeParser.inHeading(heading) : fact;
    }

    @Override
    public boolean takes(GridRow row) {
        return !TableReader.isRemark(row);
    }

    @Override
    public boolean spansRows() {
        return !headers.isComplete();
    }

    @Override
    public void leftOut(GridRow row) {
        context.noteRemark(row);
    }

    @Override
    public void survey(GridRow row) {
        context.survey().seeWidth(row, headings);
        headers.survey(row);
        amounts.forEach(each -> context.survey().seeAmount(row, each.column()));
        tags.forEach(each -> context.survey().seeAmount(row, each.column()));
    }

    @Override
    public void count(GridRow row) {
        if (!headers.isComplete() && !headers.isTotal(row)) {
            try {
                if (reasonToPassOver(row) == null) {
                    context.survey().drafts().expect(headers.of(row).key());
                }
            } catch (UnreadableException e) {
                // The last pass refuses this row, and no other filing depends on it.
            }
        }
    }

    @Override
    public void read(GridRow row) throws UnreadableException {
        Text place = context.grid().placeOf(row);
        if (headers.isTotal(row)) {
            context.sink().passedOver(place, ROW_OF_TOTALS);
            return;
        }
        FilingHeader header;
        try {
            Text reason = reasonToPassOver(row);
            if (reason != null) {
                context.sink().passedOver(place, reason);
                return;
            }
            header = headers.of(row);
            if (headers.isComplete()) {
                FilingDraft draft = new FilingDraft(place, header);
                fill(draft, header, row);
                draft.send(context.sink());
                return;
            }
        } catch (UnreadableException e) {
            context.sink().refused(place, e.text());
            return;
        }
        // Rows that share a title's or a flag's company and period are merged, so that conflicts are detected.
        context.survey().drafts().add(header, place, draft -> fill(draft, header, row), context.sink());
    }

    /** Refuses a row that does not fit its headings first, since its cells would be under the wrong ones. */
    private @Nullable Text reasonToPassOver(GridRow row) throws UnreadableException {
        context.survey().requireFit(context.grid(), row, headings);
        return tagged.reasonToPassOver(row, groupsTags);
    }

    private void fill(FilingDraft draft, FilingHeader header, GridRow row) throws UnreadableException {
        for (int column : unheaded) {
            if (WrittenNumber.of(row.cell(column)) != null) {
                throw new UnreadableException(
                        "column {} has an amount, and no line code as its heading",
                        "у стовпці {} є сума, але в його назві немає коду рядка",
                        column + 1);
            }
        }
        for (Amounts each : amounts) {
            draft.read(
                    each.slot(),
                    each.what(),
                    row.cell(each.column()),
                    row.typed().get(each.column()),
                    header.unit(),
                    context.survey().notation());
        }
        if (!tags.isEmpty()) {
            CashFlowEvidence evidence = new CashFlowEvidence();
            tags.forEach(each -> evidence.see(each.tag(), row.cell(each.column())));
            tagged.fill(draft, header.unit(), row, tags, evidence);
        }
    }
}
