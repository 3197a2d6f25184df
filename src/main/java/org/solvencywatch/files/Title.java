package org.solvencywatch.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;

/**
 * What the rows above a table say of it, under the headings that columns would have.
 *
 * @param said more than one value where the title contradicts itself
 * @param isOfNotes it is that of Form 5 or 6, whose lines still have three digits
 */
record Title(Map<Heading, Set<String>> said, boolean isOfNotes) {
    static final Title NONE = new Title(Map.of(), false);

    private static final Pattern CODE = Pattern.compile(
            "(?:[єе][дг]рпоу|edrpou)[^\\p{L}0-9]{0,6}((?:[0-9] ){7}[0-9]|[0-9]{1,2} [0-9]{3} [0-9]{3}|[0-9][0-9.,e+]*[0-9])(?![0-9])");
    private static final Pattern KVED =
            Pattern.compile("(?:квед|kved)[^\\p{L}0-9]{0,6}([0-9]{1,2}[.,][0-9]{1,2})(?![0-9])");
    private static final Pattern INLINE_NAME =
            Pattern.compile("(?isu)підприємство[\\s\\h_]+(.*?)[\\s\\h_]*(?:за.єдрпоу.*)?");
    private static final Pattern LABELLED = Pattern.compile("(?s)([^:]{1,40}):(.+)");
    private static final Set<Heading> TIMES = EnumSet.of(Heading.YEAR, Heading.QUARTER, Heading.MONTH, Heading.PERIOD);
    private static final Set<Heading> LABELS =
            EnumSet.complementOf(EnumSet.of(Heading.DATE, Heading.LINE, Heading.UNIT, Heading.WITHDRAWN));

    static Title of(List<TableRow> rows) throws Unreadable {
        Title title = new Title(
                new EnumMap<>(Heading.class),
                rows.stream()
                        .flatMap(row -> row.filled().stream())
                        .anyMatch(cell -> Cells.plain(cell).contains("примітки до")));
        for (TableRow row : rows) {
            List<String> rest = title.takeLabelled(row.filled());
            String line = DecodedText.requireDecoded(Excerpt.cut(String.join(" ", rest), 1000));
            Matcher code = CODE.matcher(Cells.plain(line));
            if (code.find()) {
                title.add(
                        Heading.COMPANY,
                        Cells.companyId("the title's code", code.group(1).replace(" ", "")));
            }
            Matcher kved = KVED.matcher(Cells.plain(line));
            if (kved.find()) {
                title.add(Heading.KVED, kved.group(1));
            }
            Periods.mentionedIn(line).forEach(period -> title.add(Heading.PERIOD, period.toString()));
            Denomination.mentionedIn(line).forEach(unit -> title.add(Heading.UNIT, unit.toString()));
        }
        return title;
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
                add(Heading.NAME, name.group(1));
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
                add(
                        heading,
                        heading == Heading.COMPANY ? Cells.companyId(label, value) : DecodedText.requireDecoded(value));
                return true;
            }
        }
        return false;
    }

    private void add(Heading heading, String value) {
        said.computeIfAbsent(heading, absent -> new LinkedHashSet<>()).add(value);
    }

    /** Adds what the table's own headings say. */
    Title and(Title more) {
        Title both = new Title(new EnumMap<>(Heading.class), isOfNotes);
        for (Title part : List.of(this, more)) {
            part.said.forEach((heading, values) -> values.forEach(value -> both.add(heading, value)));
        }
        return both;
    }

    Title and(Heading heading, Collection<?> values) {
        return and(new Title(
                Map.of(
                        heading,
                        values.stream().map(Object::toString).collect(Collectors.toCollection(LinkedHashSet::new))),
                false));
    }

    /** A later page of a form does not repeat the title, so what it leaves unsaid stands, unless the company is another. */
    Title after(Title earlier) {
        if (has(Heading.COMPANY)
                && earlier.has(Heading.COMPANY)
                && !Objects.equals(said.get(Heading.COMPANY), earlier.said.get(Heading.COMPANY))) {
            return this;
        }
        Map<Heading, Set<String>> both = new EnumMap<>(Heading.class);
        both.putAll(earlier.said);
        if (hasPeriod()) {
            both.keySet().removeAll(TIMES);
            both.keySet().removeAll(Set.of(Heading.REVISION, Heading.FILED_AT));
        }
        both.putAll(said);
        return new Title(both, isOfNotes);
    }

    boolean has(Heading heading) {
        return said.containsKey(heading);
    }

    boolean hasPeriod() {
        return TIMES.stream().anyMatch(this::has);
    }

    Set<String> all(Heading heading) {
        return said.getOrDefault(heading, Set.of());
    }

    /** Null where the title is silent. Where it gives several, {@code flag} can choose among them. */
    @Nullable
    String one(Heading heading, @Nullable Object flag) throws Unreadable {
        Set<String> values = all(heading);
        if (values.size() > 1 && (flag == null || !values.contains(flag.toString()))) {
            throw new Unreadable(
                    "the title gives more than one " + heading.name().toLowerCase(Locale.ROOT) + ": "
                            + values.stream().limit(5).map(Excerpt::of).collect(joining(" and ")));
        }
        return values.size() > 1
                ? String.valueOf(flag)
                : values.stream().findFirst().orElse(null);
    }

    /** Null where the title gives no year. */
    @Nullable
    Period period(@Nullable Period flag) throws Unreadable {
        When when = new When();
        for (Heading heading : TIMES) {
            for (String value : all(heading)) {
                when.add(heading, "the title's " + heading.name().toLowerCase(Locale.ROOT), value);
            }
        }
        if (flag != null && when.allows(flag)) {
            return flag;
        }
        return when.hasYear()
                ? Periods.whole("the title's period", when.year("the title") + "Q" + when.quarter("the title", 4))
                : null;
    }
}
