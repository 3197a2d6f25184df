package org.solvencywatch.files;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;

/** The long layout: a row for each line, with its company and period. */
final class LongTable implements Table {
    private final TableRow headings;
    private final Setting setting;
    private final CoverColumns covers;
    private final int lineColumn;
    private final Map<Side, Integer> amounts = new EnumMap<>(Side.class);

    LongTable(TableRow headings, Title title, Setting setting) throws Unreadable {
        this.headings = headings;
        this.setting = setting;
        Map<Heading, Integer> fields = Heading.columns(headings.cells());
        this.lineColumn = requireNonNull(fields.get(Heading.LINE));
        List<Integer> rest = IntStream.range(0, headings.extent())
                .filter(at -> !fields.containsValue(at))
                .boxed()
                .toList();
        Set<Denomination> units = EnumSet.noneOf(Denomination.class);
        for (int at : rest) {
            Side side = Side.of(DecodedText.requireDecoded(headings.cell(at)));
            if (side != null) {
                units.addAll(Denomination.mentionedIn(headings.cell(at).replace('_', ' ')));
                Integer twin = amounts.put(side, at);
                if (twin != null) {
                    throw Heading.twins(twin, at, headings.cells());
                }
            }
        }
        if (!amounts.containsKey(Side.CURRENT)) {
            throw new Unreadable("the table has a column of lines, and none of amounts headed current");
        }
        this.covers = new CoverColumns(headings.cells(), fields, title.and(Heading.UNIT, units), setting);
        covers.leaveOut(at -> at != lineColumn && !amounts.containsValue(at), headings.extent(), setting);
    }

    @Override
    public boolean takes(TableRow row) {
        return !Table.isRemark(row);
    }

    @Override
    public void survey(TableRow row) {
        setting.survey().seeWidth(row, headings);
        covers.survey(row);
        amounts.values().forEach(column -> setting.survey().seeAmount(row, column));
    }

    @Override
    public boolean gathers() {
        return true;
    }

    @Override
    public void count(TableRow row) {
        if (isTotal(row)) {
            return;
        }
        try {
            setting.survey().drafts().expect(cover(row).key());
        } catch (Unreadable e) {
            if (row.fault() == null
                    && row.cells().stream().noneMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
                return;
            }
            int line = LineCodes.inCell(row.cell(lineColumn));
            setting.survey()
                    .drafts()
                    .expectStray(
                            companyIfAny(row), setting.grid().placeOf(row), line == 0 ? null : String.valueOf(line));
        }
    }

    @Override
    public void read(TableRow row) throws Unreadable {
        String place = setting.grid().placeOf(row);
        if (isTotal(row)) {
            setting.sink().passedOver(place, "it is a row of totals");
            return;
        }
        Cover cover;
        try {
            cover = cover(row);
        } catch (Unreadable e) {
            setting.sink().refused(place, e.getMessage());
            return;
        }
        setting.survey().drafts().add(cover, place, draft -> fill(draft, cover, row), setting.sink());
    }

    @Override
    public void leftOut(TableRow row) {
        setting.noteRemark(row);
    }

    private boolean isTotal(TableRow row) {
        return covers.isTotal(row) && LineCodes.inCell(row.cell(lineColumn)) == 0;
    }

    private Cover cover(TableRow row) throws Unreadable {
        if (row.fault() != null) {
            throw new Unreadable(row.fault());
        }
        Cover cover = covers.of(row);
        if (!CompanyId.isWellFormed(cover.key().company())) {
            throw Unreadable.value("the company's code", cover.key().company(), "one of letters and digits");
        }
        if (cover.key().quarter() < 1
                || cover.key().quarter() > 4
                || cover.key().year() < Period.FIRST_YEAR) {
            throw new Unreadable(
                    "year " + cover.key().year() + ", quarter " + cover.key().quarter() + " is no period");
        }
        return cover;
    }

    private String companyIfAny(TableRow row) {
        try {
            String company = covers.company(row);
            return CompanyId.isWellFormed(company) ? company : "";
        } catch (Unreadable e) {
            return "";
        }
    }

    private void fill(Draft draft, Cover cover, TableRow row) throws Unreadable {
        setting.survey().requireFit(setting.grid(), row, headings);
        String line = row.cell(lineColumn);
        int code = LineCodes.inCell(line);
        for (Map.Entry<Side, Integer> amount : amounts.entrySet()) {
            int column = amount.getValue();
            if (Cells.isBlank(row.cell(column))) {
                continue;
            }
            Slot slot = Form.ofLine(code) != null
                    ? Slot.Line.of(code, amount.getKey())
                    : amount.getKey() == Side.CURRENT ? Slot.Extra.named(line) : null;
            if (slot == null) {
                throw LineCodes.refusal(line);
            }
            draft.read(
                    slot,
                    "column " + headings.cell(column) + " of line " + slot.key(),
                    row.cell(column),
                    row.typed().get(column),
                    cover.unit(),
                    setting.survey().notation());
        }
    }
}
