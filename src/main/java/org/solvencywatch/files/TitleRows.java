package org.solvencywatch.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;

/** Finds the company, the period and the unit in the words above a table. */
final class TitleRows {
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
    private static final Set<Heading> LABELS =
            EnumSet.complementOf(EnumSet.of(Heading.DATE, Heading.LINE, Heading.UNIT, Heading.WITHDRAWN));

    private final Title title;

    private TitleRows(Title title) {
        this.title = title;
    }

    static Title read(List<TableRow> rows) throws Unreadable {
        Title title = new Title(
                new EnumMap<>(Heading.class),
                rows.stream()
                        .flatMap(row -> row.filled().stream())
                        .anyMatch(cell -> Cells.plain(cell).contains("примітки до")));
        TitleRows reader = new TitleRows(title);
        for (int at = 0; at < rows.size(); at++) {
            List<String> cells = rows.get(at).filled();
            if (at + 1 < rows.size()
                    && cells.size() > 1
                    && cells.stream().allMatch(Heading::isKnown)
                    && !Heading.isKnown(rows.get(at + 1).cell(0))) {
                cells = pairs(rows.get(at), rows.get(++at));
            }
            reader.search(DecodedText.requireDecoded(Excerpt.cut(String.join(" ", reader.takeLabelled(cells)), 1000)));
        }
        return title;
    }

    /** Takes what a line says in running words. */
    private void search(String line) throws Unreadable {
        String plain = Cells.plain(line);
        Matcher code = CODE.matcher(plain);
        if (code.find()) {
            title.add(
                    Heading.COMPANY,
                    Cells.companyId("the title's code", code.group(1).replace(" ", "")));
        }
        Matcher kved = KVED.matcher(plain);
        if (kved.find()) {
            title.add(Heading.KVED, kved.group(1));
        }
        Matcher dated = DATED.matcher(plain);
        if (dated.matches() && Periods.isQuarterEnd(dated.group(1))) {
            title.add(Heading.DATE, dated.group(1));
        }
        Set<Period> periods = Periods.mentionedIn(line);
        periods.forEach(period -> title.add(Heading.PERIOD, period.toString()));
        Matcher other = OTHER_SPAN.matcher(plain);
        if (periods.isEmpty() && other.find()) {
            // Kept to be refused, or the form would take the period of the page before.
            title.add(Heading.PERIOD, other.group(1));
        }
        Denomination.mentionedIn(line).forEach(unit -> title.add(Heading.UNIT, unit.toString()));
    }

    /** Labels in one row, with their values under them. */
    private static List<String> pairs(TableRow labels, TableRow values) {
        return IntStream.range(0, Math.max(labels.extent(), values.extent()))
                .boxed()
                .flatMap(at -> Stream.of(labels.cell(at), values.cell(at)))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Takes pairs such as "Рік | 2025" and "Назва: Верба", and returns the other cells. */
    private List<String> takeLabelled(List<String> cells) throws Unreadable {
        List<String> rest = new ArrayList<>();
        for (int at = 0; at < cells.size(); at++) {
            String cell = Excerpt.cut(cells.get(at), 1000);
            Matcher inline = LABELLED.matcher(cell);
            Matcher name = INLINE_NAME.matcher(cell);
            String next = at + 1 < cells.size() ? cells.get(at + 1) : "";
            if (inline.matches() && take(inline.group(1), Cells.stripped(inline.group(2)), "")) {
                continue;
            }
            if (take(cell, next, at + 2 < cells.size() ? cells.get(at + 2) : "")) {
                at++;
            } else if (name.matches() && !name.group(1).isEmpty()) {
                title.add(Heading.NAME, name.group(1));
                rest.add(cell.substring(name.end(1)));
            } else {
                rest.add(cell);
            }
        }
        return rest;
    }

    /** {@code after} shows a value that is spread over several cells, which is left to the search of the whole line. */
    private boolean take(String label, String value, String after) throws Unreadable {
        if (value.isEmpty()
                || !Heading.isKnown(label)
                || (Heading.isKnown(value) && !Heading.PERIOD.goesBy(label))
                || CODE.matcher(Cells.plain(value)).find()) {
            return false;
        }
        for (Heading heading : LABELS) {
            boolean fits = heading.goesBy(label)
                    && switch (heading) {
                        case COMPANY ->
                            !Cells.isDigits(after)
                                    && CompanyId.isWellFormed(Cells.undressed(value))
                                    && (heading.isOwnName(label) || Cells.isDigits(value));
                        case PERIOD -> (after.isEmpty() || Heading.isKnown(after)) && Periods.isOne(value);
                        case REVISION -> heading.isOwnName(label);
                        default -> true;
                    };
            if (fits) {
                title.add(
                        heading,
                        heading == Heading.COMPANY ? Cells.companyId(label, value) : DecodedText.requireDecoded(value));
                return true;
            }
        }
        return false;
    }
}
