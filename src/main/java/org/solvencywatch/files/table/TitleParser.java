package org.solvencywatch.files.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Finds the company, the period and the unit in the rows above a table. */
record TitleParser(TableTitle title) {
    private static final Pattern CODE = Pattern.compile(
            "(?:[єе][дг]рпоу|edrpou|(?<!\\p{L})tin|company.id|ідентифікаційний код|код підприємства)[^\\p{L}0-9]{0,6}((?:[0-9] ){7}[0-9]|[0-9]{1,2} [0-9]{3} [0-9]{3}|[0-9][0-9.,e+]*[0-9])(?![0-9])");
    private static final Pattern KVED =
            Pattern.compile("(?:квед|kved)[^\\p{L}0-9]{0,6}([0-9]{1,2}[.,][0-9]{1,2})(?![0-9])");
    private static final Pattern INLINE_NAME =
            Pattern.compile("(?isu)підприємство[\\s\\h_:]++(.*?)[\\s\\h_,]{0,200}+(?:(?:код.)?(?:за.)?єдрпоу.*)?");
    private static final Pattern DATED = Pattern.compile("(?:(?:дата|date):? )?([0-9].{5,25})");
    private static final Pattern OTHER_SPAN =
            Pattern.compile("(?:баланс|звіт про).{0,80}? ((?:за|на) [0-9].{0,30}?20[0-9]{2})");
    private static final Pattern LABELLED = Pattern.compile("(?s)([^:]{1,40}):(.+)");
    private static final Set<HeaderField> LABELS = EnumSet.complementOf(
            EnumSet.of(HeaderField.DATE, HeaderField.LINE, HeaderField.UNIT, HeaderField.WITHDRAWN));

    static TableTitle read(List<GridRow> rows) throws UnreadableException {
        TableTitle title = new TableTitle(
                new EnumMap<>(HeaderField.class),
                rows.stream()
                        .flatMap(row -> row.filled().stream())
                        .anyMatch(cell -> CellParser.plain(cell).contains("примітки до")));
        TitleParser reader = new TitleParser(title);
        for (int at = 0; at < rows.size(); at++) {
            List<String> cells = rows.get(at).filled();
            if (at + 1 < rows.size()
                    && cells.size() > 1
                    && cells.stream().allMatch(HeaderField::isKnown)
                    && !HeaderField.isKnown(rows.get(at + 1).cell(0))) {
                cells = pairs(rows.get(at), rows.get(++at));
            }
            reader.search(DecodedText.requireDecoded(SafeText.cut(String.join(" ", reader.takeLabelled(cells)), 1000)));
        }
        return title;
    }

    /** Searches a line of free text. */
    private void search(String line) throws UnreadableException {
        String plain = CellParser.plain(line);
        Matcher code = CODE.matcher(plain);
        if (code.find()) {
            title.add(
                    HeaderField.COMPANY,
                    CellParser.companyId(
                            Text.of("the title's code", "код підприємства в заголовку"),
                            code.group(1).replace(" ", "")));
        }
        Matcher kved = KVED.matcher(plain);
        if (kved.find()) {
            title.add(HeaderField.KVED, kved.group(1));
        }
        Matcher dated = DATED.matcher(plain);
        if (dated.matches() && PeriodParser.isQuarterEnd(dated.group(1))) {
            title.add(HeaderField.DATE, dated.group(1));
        }
        Set<Period> periods = PeriodParser.mentionedIn(line);
        periods.forEach(period -> title.add(HeaderField.PERIOD, period.toString()));
        Matcher other = OTHER_SPAN.matcher(plain);
        if (periods.isEmpty() && other.find()) {
            // Kept so that it is refused later; otherwise the form would inherit the previous page's period.
            title.add(HeaderField.PERIOD, other.group(1));
        }
        UnitParser.mentionedIn(line).forEach(unit -> title.add(HeaderField.UNIT, unit.toString()));
    }

    /** Interleaves a row of labels with the row of values under it. */
    private static List<String> pairs(GridRow labels, GridRow values) {
        return IntStream.range(0, Math.max(labels.extent(), values.extent()))
                .boxed()
                .flatMap(at -> Stream.of(labels.cell(at), values.cell(at)))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Takes pairs such as "Рік | 2025" and "Назва: Верба", and returns the other cells. */
    private List<String> takeLabelled(List<String> cells) throws UnreadableException {
        List<String> rest = new ArrayList<>();
        for (int at = 0; at < cells.size(); at++) {
            String cell = SafeText.cut(cells.get(at), 1000);
            Matcher inline = LABELLED.matcher(cell);
            Matcher name = INLINE_NAME.matcher(cell);
            String next = at + 1 < cells.size() ? cells.get(at + 1) : "";
            if (inline.matches() && take(inline.group(1), CellParser.stripped(inline.group(2)), "")) {
                continue;
            }
            if (take(cell, next, at + 2 < cells.size() ? cells.get(at + 2) : "")) {
                at++;
            } else if (name.matches() && !name.group(1).isEmpty()) {
                title.add(HeaderField.NAME, name.group(1));
                rest.add(cell.substring(name.end(1)));
            } else {
                rest.add(cell);
            }
        }
        return rest;
    }

    /** Takes a label's value. One that continues in {@code after} is left to the search of the whole line. */
    private boolean take(String label, String value, String after) throws UnreadableException {
        if (value.isEmpty()
                || !HeaderField.isKnown(label)
                || (HeaderField.isKnown(value) && !HeaderField.PERIOD.goesBy(label))
                || CODE.matcher(CellParser.plain(value)).find()) {
            return false;
        }
        for (HeaderField heading : LABELS) {
            boolean fits = heading.goesBy(label)
                    && switch (heading) {
                        case COMPANY ->
                            !CellParser.isDigits(after)
                                    && CompanyId.isWellFormed(CellParser.bareDigits(value))
                                    && (heading.isOwnName(label) || CellParser.isDigits(value));
                        case PERIOD -> (after.isEmpty() || HeaderField.isKnown(after)) && PeriodParser.isOne(value);
                        case REVISION -> heading.isOwnName(label);
                        default -> true;
                    };
            if (fits) {
                title.add(
                        heading,
                        heading == HeaderField.COMPANY
                                ? CellParser.companyId(PlaceText.field(label), value)
                                : DecodedText.requireDecoded(value));
                return true;
            }
        }
        return false;
    }
}
