package org.solvencywatch.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The wide layout: a row for each company and period, and a column for each line. */
final class WideTable implements Table {
    private record Amounts(int column, String what, Slot slot) {}

    private final TableRow headings;
    private final Setting setting;
    private final CoverColumns covers;
    private final List<Amounts> amounts = new ArrayList<>();

    /** Columns whose headings are lost. The first is let be: it is where exports number their rows. */
    private final List<Integer> unheaded;

    WideTable(TableRow headings, Title title, Setting setting) throws Unreadable {
        this.headings = headings;
        this.setting = setting;
        Map<Heading, Integer> fields = Heading.columns(headings.cells());
        Map<Slot, Integer> columns = slots(headings, fields);
        columns.forEach((slot, at) -> amounts.add(new Amounts(at, "column " + headings.cell(at), slot)));
        this.covers = new CoverColumns(headings.cells(), fields, title, setting);
        this.unheaded = IntStream.range(1, headings.cells().size())
                .filter(at -> headings.cell(at).matches("(?i)|#.*[!?]|#?n/a|nan|inf"))
                .boxed()
                .toList();
        Set<Integer> taken = Set.copyOf(columns.values());
        covers.leaveOut(at -> !taken.contains(at), headings.extent(), setting);
        columns.keySet().stream()
                .filter(slot -> slot instanceof Slot.Line && covers.isComplete())
                .collect(Collectors.groupingBy(slot -> ((Slot.Line) slot).form(), Collectors.toSet()))
                .forEach(setting.survey()::seeLines);
    }

    /** Says what is wrong with a row that nearly is one of headings. */
    static void requireHeadings(TableRow headings) throws Unreadable {
        slots(headings, Heading.columns(headings.cells()));
    }

    private static Map<Slot, Integer> slots(TableRow headings, Map<Heading, Integer> fields) throws Unreadable {
        Map<Slot, Integer> columns = new LinkedHashMap<>();
        for (int at = 0; at < headings.extent(); at++) {
            Slot slot = fields.containsValue(at) ? null : slot(DecodedText.requireDecoded(headings.cell(at)));
            Integer twin = slot == null ? null : columns.put(slot, at);
            if (twin != null) {
                throw Heading.twins(twin, at, headings.cells());
            }
        }
        if (columns.isEmpty() && !fields.containsKey(Heading.WITHDRAWN)) {
            throw new Unreadable("the table has no column of amounts, headed like 1195 or 1195_comparative");
        }
        return columns;
    }

    private static @Nullable Slot slot(String heading) throws Unreadable {
        Slot fact = Slot.Extra.named(heading);
        return fact == null ? LineCodes.inHeading(heading) : fact;
    }

    @Override
    public boolean takes(TableRow row) {
        return !Table.isRemark(row);
    }

    @Override
    public boolean gathers() {
        return !covers.isComplete();
    }

    @Override
    public void leftOut(TableRow row) {
        setting.noteRemark(row);
    }

    @Override
    public void survey(TableRow row) {
        setting.survey().seeWidth(row, headings);
        covers.survey(row);
        amounts.forEach(each -> setting.survey().seeAmount(row, each.column()));
    }

    @Override
    public void count(TableRow row) {
        if (!covers.isComplete() && !covers.isTotal(row)) {
            try {
                setting.survey().drafts().expect(cover(row).key());
            } catch (Unreadable e) {
                // It is refused when it is read, and is no part of another.
            }
        }
    }

    @Override
    public void read(TableRow row) throws Unreadable {
        String place = setting.grid().placeOf(row);
        if (covers.isTotal(row)) {
            setting.sink().passedOver(place, "it is a row of totals");
            return;
        }
        Cover cover;
        try {
            cover = cover(row);
            if (covers.isComplete()) {
                Draft draft = new Draft(place, cover);
                fill(draft, cover, row);
                draft.send(setting.sink());
                return;
            }
        } catch (Unreadable e) {
            setting.sink().refused(place, e.getMessage());
            return;
        }
        // Rows that a title or a flag gives one company and period may really be of several, and must then clash.
        setting.survey().drafts().add(cover, place, draft -> fill(draft, cover, row), setting.sink());
    }

    private Cover cover(TableRow row) throws Unreadable {
        setting.survey().requireFit(setting.grid(), row, headings);
        return covers.of(row);
    }

    private void fill(Draft draft, Cover cover, TableRow row) throws Unreadable {
        for (int column : unheaded) {
            if (Numeral.of(row.cell(column)) != null) {
                throw new Unreadable("column " + (column + 1) + " has an amount, and no line code as its heading");
            }
        }
        for (Amounts each : amounts) {
            draft.read(
                    each.slot(),
                    each.what(),
                    row.cell(each.column()),
                    row.typed().get(each.column()),
                    cover.unit(),
                    setting.survey().notation());
        }
    }
}
