package org.solvencywatch.files.table;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.CashFlowEvidence;
import org.solvencywatch.files.tag.FormLabel;
import org.solvencywatch.files.tag.TagResolver;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/** Reads the long layout: a row for each line, with its company and period. */
final class LongTableReader implements TableReader {
    private final GridRow headings;
    private final TableContext context;
    private final FilingHeaderReader headers;
    private final int lineColumn;
    private final Map<ColumnSide, Integer> amounts = new EnumMap<>(ColumnSide.class);
    private final TaggedColumns tagged;
    private @Nullable CashFlowEvidence cashFlows;

    /** Why the row before was passed over. A form's many rows are reported once. */
    private @Nullable Text lastReason;

    LongTableReader(GridRow headings, TableTitle title, TableContext context) throws UnreadableException {
        this.headings = headings;
        this.context = context;
        Map<HeaderField, Integer> fields = HeaderField.columns(headings.cells());
        this.lineColumn = requireNonNull(fields.get(HeaderField.LINE));
        List<Integer> rest = IntStream.range(0, headings.extent())
                .filter(at -> !fields.containsValue(at))
                .boxed()
                .toList();
        Set<AmountUnit> units = EnumSet.noneOf(AmountUnit.class);
        for (int at : rest) {
            ColumnSide side = ColumnSide.of(DecodedText.requireDecoded(headings.cell(at)));
            if (side != null) {
                units.addAll(UnitParser.ofFiling(headings.cell(at).replace('_', ' ')));
                Integer twin = amounts.put(side, at);
                if (twin != null) {
                    throw HeaderField.twins(twin, at, headings.cells());
                }
            }
        }
        if (!amounts.containsKey(ColumnSide.CURRENT)) {
            throw new UnreadableException(
                    "the table has a column of lines, and none of amounts headed current",
                    "у таблиці є стовпець кодів рядків, але немає стовпця «Сума» чи «На кінець»");
        }
        this.headers = new FilingHeaderReader(headings.cells(), fields, title.and(HeaderField.UNIT, units), context);
        this.tagged = new TaggedColumns(headings, context);
        headers.leaveOut(
                at -> at != lineColumn && !amounts.containsValue(at) && !tagged.namesTheForm(at),
                headings.extent(),
                context);
    }

    @Override
    public boolean takes(GridRow row) {
        return !TableReader.isRemark(row);
    }

    @Override
    public void survey(GridRow row) {
        context.survey().seeWidth(row, headings);
        headers.survey(row);
        amounts.values().forEach(column -> context.survey().seeAmount(row, column));
    }

    @Override
    public boolean spansRows() {
        return true;
    }

    @Override
    public void count(GridRow row) {
        if (isTotal(row)) {
            return;
        }
        try {
            if (tagged.label(row).reasonToPassOver() == null) {
                context.survey().drafts().expect(headerOf(row).key());
            }
        } catch (UnreadableException e) {
            if (row.fault() == null
                    && row.cells().stream().noneMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
                return;
            }
            int line = LineCodeParser.inCell(row.cell(lineColumn));
            context.survey()
                    .drafts()
                    .expectUnplaced(
                            companyIfAny(row), context.grid().placeOf(row), line == 0 ? null : String.valueOf(line));
        }
    }

    @Override
    public void read(GridRow row) throws UnreadableException {
        Text place = context.grid().placeOf(row);
        if (isTotal(row)) {
            context.sink().passedOver(place, ROW_OF_TOTALS);
            return;
        }
        FilingHeader header;
        try {
            Text reason = tagged.label(row).reasonToPassOver();
            if (reason != null && !reason.equals(lastReason)) {
                context.sink().passedOver(place, reason);
            }
            lastReason = reason;
            if (reason != null) {
                return;
            }
            header = headerOf(row);
        } catch (UnreadableException e) {
            context.sink().refused(place, e.text());
            return;
        }
        context.survey().drafts().add(header, place, draft -> fill(draft, header, row), context.sink());
    }

    @Override
    public void leftOut(GridRow row) {
        context.noteRemark(row);
    }

    private boolean isTotal(GridRow row) {
        // A line's own name can be "Усього" too.
        String line = row.cell(lineColumn);
        return headers.isTotal(row) && LineCodeParser.inCell(line) == 0 && AmountTag.inExport(line) == null;
    }

    private FilingHeader headerOf(GridRow row) throws UnreadableException {
        if (row.fault() != null) {
            throw new UnreadableException(row.fault());
        }
        FilingHeader header = headers.of(row);
        if (!CompanyId.isWellFormed(header.key().company())) {
            throw UnreadableException.value(
                    Text.of("the company's code", "код підприємства"),
                    header.key().company(),
                    "one of letters and digits",
                    "код із літер і цифр");
        }
        if (header.key().quarter() < 1
                || header.key().quarter() > 4
                || header.key().year() < Period.FIRST_YEAR) {
            throw new UnreadableException(
                    "year {}, quarter {} is no period",
                    "рік {}, квартал {} — такого звітного періоду немає",
                    header.key().year(),
                    header.key().quarter());
        }
        return header;
    }

    private String companyIfAny(GridRow row) {
        try {
            String company = headers.company(row);
            return CompanyId.isWellFormed(company) ? company : "";
        } catch (UnreadableException e) {
            return "";
        }
    }

    private void fill(FilingDraft draft, FilingHeader header, GridRow row) throws UnreadableException {
        context.survey().requireFit(context.grid(), row, headings);
        String line = row.cell(lineColumn);
        AmountTag tag = AmountTag.inExport(line);
        if (tag != null) {
            fillTagged(draft, header, row, tag);
            return;
        }
        int code = LineCodeParser.inCell(line);
        for (Map.Entry<ColumnSide, Integer> amount : amounts.entrySet()) {
            int column = amount.getValue();
            if (CellParser.isBlank(row.cell(column))) {
                continue;
            }
            AmountTarget slot = Form.ofLine(code) != null
                    ? AmountTarget.Line.of(code, amount.getKey())
                    : amount.getKey() == ColumnSide.CURRENT ? AmountTarget.FactKey.named(line) : null;
            if (slot == null) {
                throw LineCodeParser.refusal(line);
            }
            draft.read(
                    slot,
                    Text.of(
                            "{} of line {}",
                            "{}, рядок {}",
                            PlaceText.column(headings.cell(column)),
                            PlaceText.name(slot.key())),
                    row.cell(column),
                    row.typed().get(column),
                    header.unit(),
                    context.survey().notation());
        }
    }

    private void fillTagged(FilingDraft draft, FilingHeader header, GridRow row, AmountTag tag)
            throws UnreadableException {
        String written = row.cell(lineColumn);
        int column = requireNonNull(amounts.get(ColumnSide.CURRENT));
        Integer other = amounts.get(ColumnSide.COMPARATIVE);
        if (other != null && !CellParser.isBlank(row.cell(other))) {
            throw new UnreadableException(
                    "tag {} names one column, and its row has an amount in another",
                    "тег {} позначає одну графу, а в його рядку є сума і в іншій",
                    PlaceText.name(written));
        }
        // The filing's other rows are taken by now, so it can no longer be passed over.
        if (TagResolver.showsConsolidated(tag, row.cell(column))) {
            throw new UnreadableException(FormLabel.CONSOLIDATED);
        }
        if (cashFlows == null && tag.form() == Form.CASH_FLOW) {
            cashFlows = TaggedRowScanner.cashFlows(context.grid(), lineColumn, column);
        }
        tagged.fill(
                draft,
                header.unit(),
                row,
                List.of(new TaggedColumns.Cell(
                        column, tag, written, Text.of("tag {}", "тег {}", PlaceText.name(written)))),
                cashFlows == null ? new CashFlowEvidence() : cashFlows);
    }
}
