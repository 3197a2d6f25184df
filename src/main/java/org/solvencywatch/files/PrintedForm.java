package org.solvencywatch.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Form;

/** A page of a form as an accountant keeps it: a title, then names, line codes and two columns of amounts. */
final class PrintedForm implements Table {
    /** The title of the next form has numbers where this one has codes. */
    private static final Pattern TITLE_WORDS =
            Pattern.compile("єдрпоу|edrpou|квед|дкуд|катоттг|коатуу|копфг|^дата|^date|кількість працівників");

    private static final Pattern CROSSED_OUT = Pattern.compile("[xXхХ×]");
    private static final int LAST_YEAR_LIKE = 2049;

    private record Resolved(AmountColumns columns, Cover cover) {}

    private final TableRow first;
    private final Title title;
    private final Setting setting;
    private final int codeColumn;
    private final NavigableMap<Integer, String> headings = new TreeMap<>();
    private final int codeEnd;
    private boolean begun;
    private @Nullable Resolved resolved;

    PrintedForm(TableRow headings, Title title, Setting setting) throws Unreadable {
        this.first = headings;
        this.title = title;
        this.setting = setting;
        this.codeColumn = requireNonNull(Heading.columns(headings.cells()).get(Heading.LINE));
        addHeadings(headings);
        setting.survey().opened();
        this.codeEnd = this.headings.isEmpty() ? codeColumn + 1 : this.headings.firstKey();
    }

    /** Headings can take several rows, with the columns' numbers under them. */
    private void addHeadings(TableRow row) {
        for (int at = codeColumn + 1; at < row.extent(); at++) {
            if (!Cells.isBlank(row.cell(at)) && !row.cell(at).matches("[0-9]{1,2}(?:[.,]0+)?")) {
                headings.merge(at, row.cell(at), (above, below) -> Excerpt.cut(above + " " + below, 300));
            }
        }
    }

    private String code(TableRow row) {
        return IntStream.range(codeColumn, codeEnd)
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .collect(joining(" "));
    }

    /** Also a row with a mistyped code, which must refuse the form. */
    @Override
    public boolean takes(TableRow row) {
        String cell = code(row);
        int code = LineCodes.inCell(cell);
        if (row.fault() != null) {
            return true;
        }
        if (!cell.matches("(?s).{0,8}[0-9].{0,8}")
                || Cells.undressed(cell).length() == 1
                || TITLE_WORDS
                        .matcher(Cells.plain(Excerpt.cut(String.join(" ", row.filled()), 1000)))
                        .find()) {
            return false;
        }
        return Slot.Line.exists(code) || (hasAmounts(row) && (code < 2015 || code > LAST_YEAR_LIKE));
    }

    private boolean hasAmounts(TableRow row) {
        return IntStream.range(codeEnd, row.extent()).anyMatch(at -> Numeral.of(row.cell(at)) != null);
    }

    @Override
    public void leftOut(TableRow row) {
        if (!begun) {
            addHeadings(row);
        } else if (hasAmounts(row) && Cells.isBlank(code(row))) {
            setting.sink().note(setting.grid().placeOf(row), "the row has an amount and no line code, and is left out");
        }
    }

    @Override
    public void survey(TableRow row) {
        setting.survey().seeWidth(row, first);
        Resolved form = resolve(row);
        if (form != null) {
            for (AmountColumns.Span span : form.columns().spans()) {
                IntStream.range(span.start(), span.end())
                        .forEach(at -> setting.survey().seeAmount(row, at));
            }
        }
    }

    @Override
    public boolean gathers() {
        return true;
    }

    @Override
    public void count(TableRow row) {
        Resolved form = resolve(row);
        if (form != null) {
            setting.survey().drafts().expect(form.cover().key());
        }
    }

    @Override
    public void read(TableRow row) throws Unreadable {
        Resolved form = resolve(row);
        if (form != null) {
            setting.survey()
                    .drafts()
                    .add(form.cover(), setting.grid().placeOf(row), draft -> fill(draft, form, row), setting.sink());
        }
    }

    /** The headings are known only at the first line. Null for a page that is not read, which is said once. */
    private @Nullable Resolved resolve(TableRow row) {
        if (begun) {
            return resolved;
        }
        begun = true;
        int code = LineCodes.inCell(code(row));
        boolean old = LineCodes.isOld(code(row));
        if (code >= 4000 || (old && title.isOfNotes())) {
            setting.sink()
                    .passedOver(
                            setting.grid().placeOf(first), "the form holds no balance, income or cash flow statement");
            return null;
        }
        try {
            if (old) {
                throw LineCodes.refusal(code(row));
            }
            AmountColumns columns =
                    AmountColumns.of(headings, Objects.requireNonNullElse(Form.ofLine(code), Form.BALANCE));
            resolved = new Resolved(
                    columns, new CoverColumns(List.of(), Map.of(), title.and(columns.said()), setting).of(row));
            setting.noteLeftOut(columns.leftOut());
        } catch (Unreadable e) {
            setting.sink().refused(setting.grid().placeOf(old ? row : first), e.getMessage());
        }
        return resolved;
    }

    private void fill(Draft draft, Resolved form, TableRow row) throws Unreadable {
        if (row.fault() != null
                || (setting.grid().sheetName() == null
                        && row.cells().size() > first.cells().size())) {
            setting.survey().requireFit(setting.grid(), row, first);
        }
        int code = LineCodes.inCell(code(row));
        if (Form.ofLine(code) == null) {
            throw LineCodes.refusal(code(row));
        }
        draft.sawPrinted(code);
        Map<Side, BigDecimal> netFlows = new EnumMap<>(Side.class);
        boolean split = form.columns().spans().stream().anyMatch(AmountColumns.Span::outflow);
        for (AmountColumns.Span span : form.columns().spans()) {
            String what = "line " + code + " under " + Excerpt.of(span.heading());
            String cell = cell(row, span, what);
            boolean typed = !row.typed().get(span.start(), span.end()).isEmpty();
            if (!split) {
                draft.read(
                        Slot.Line.of(code, span.side()),
                        what,
                        cell,
                        typed,
                        form.cover().unit(),
                        setting.survey().notation());
            } else if (!Cells.isBlank(cell)) {
                BigDecimal amount = setting.survey().notation().value(what, cell, Notation.numeral(what, cell), typed);
                netFlows.merge(span.side(), span.outflow() ? amount.abs().negate() : amount, BigDecimal::add);
            }
        }
        netFlows.forEach((side, amount) ->
                draft.put(Slot.Line.of(code, side), form.cover().unit().toThousands(amount)));
    }

    private static String cell(TableRow row, AmountColumns.Span span, String what) throws Unreadable {
        List<String> pieces = IntStream.range(span.start(), span.end())
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (pieces.stream()
                        .filter(piece -> !piece.equals("(") && !piece.equals(")"))
                        .count()
                > 1) {
            throw new Unreadable(what + " has more than one value: " + Excerpt.of(String.join(" | ", pieces)));
        }
        String cell = String.join("", pieces);
        return CROSSED_OUT.matcher(cell).matches() ? "" : cell;
    }
}
