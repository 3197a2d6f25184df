package org.solvencywatch.files.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.CashFlowEvidence;
import org.solvencywatch.files.tag.FormLabel;
import org.solvencywatch.files.tag.TagResolver;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.i18n.Text;

/** Reads the cells of an exported table whose meaning depends on the row's form, and the columns that name that form. */
final class TaggedColumns {
    /** A column of amounts, with the tag that its heading or its row gives it. */
    record Cell(int column, AmountTag tag, String written, Text what) {}

    private final GridRow headings;
    private final TableContext context;
    private final List<Integer> labelColumns;

    /** An export repeats a few forms on row after row. */
    private final Map<List<String>, FormLabel> labels = new LinkedHashMap<>();

    private boolean notedNumbered;

    TaggedColumns(GridRow headings, TableContext context) {
        this.headings = headings;
        this.context = context;
        this.labelColumns = IntStream.range(0, headings.extent())
                .filter(at -> FormLabel.isHeading(headings.cell(at)))
                .boxed()
                .toList();
    }

    /** A "report type" is only searched for words of consolidation, so it is still reported as left out. */
    boolean namesTheForm(int column) {
        return labelColumns.contains(column)
                && !HeaderField.joined(headings.cell(column)).matches("reporttype|типзвіту");
    }

    FormLabel label(GridRow row) throws UnreadableException {
        if (labelColumns.isEmpty()) {
            return FormLabel.NONE;
        }
        List<String> cells = new ArrayList<>(labelColumns.size());
        labelColumns.forEach(column -> cells.add(row.cell(column)));
        FormLabel label = labels.get(cells);
        if (label == null) {
            label = FormLabel.NONE;
            for (int column : labelColumns) {
                label = label.with(headings.cell(column), row.cell(column));
            }
            if (labels.size() < 32) {
                labels.put(cells, label);
            }
        }
        return label;
    }

    /** Why the row's form is not wanted, or null. */
    @Nullable
    Text reasonToPassOver(GridRow row, List<Cell> cells) throws UnreadableException {
        for (Cell cell : cells) {
            if (TagResolver.showsConsolidated(cell.tag(), row.cell(cell.column()))) {
                return FormLabel.CONSOLIDATED;
            }
        }
        return label(row).reasonToPassOver();
    }

    void fill(FilingDraft draft, AmountUnit unit, GridRow row, List<Cell> cells, CashFlowEvidence evidence)
            throws UnreadableException {
        TagResolver resolver = new TagResolver(label(row), evidence);
        FileNotation notation = context.survey().notation();
        Map<AmountTarget.Line, BigDecimal> netted = new LinkedHashMap<>();
        for (Cell cell : cells) {
            String text = row.cell(cell.column());
            boolean typed = row.typed().get(cell.column());
            TagResolver.Target target = resolver.targetOf(cell.tag(), cell.written(), text);
            if (target == null) {
                continue;
            }
            noteNumbered(cell.tag());
            if (target.part() == TagResolver.Part.WHOLE) {
                draft.read(target.line(), cell.what(), text, typed, unit, notation);
            } else if (!TagResolver.isNothing(text)) {
                BigDecimal amount = notation.value(cell.what(), text, FileNotation.numeral(cell.what(), text), typed);
                netted.merge(target.line(), target.signed(amount), BigDecimal::add);
            }
        }
        netted.forEach((line, amount) -> draft.put(line, unit.toThousands(amount)));
    }

    private void noteNumbered(AmountTag tag) {
        if (!notedNumbered && tag.isNumbered()) {
            notedNumbered = true;
            context.sink().note(context.grid().place(), TagResolver.NUMBERED_COLUMNS);
        }
    }
}
