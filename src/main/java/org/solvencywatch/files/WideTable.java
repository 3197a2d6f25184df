package org.solvencywatch.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Submission;

/** The wide layout: a row for each company and period, and a column for each line. */
final class WideTable {
    private static final Pattern LINE = Pattern.compile("(?i)([0-9]{4})(_current|_comparative)?|R([0-9]{4})G([34])");
    private static final Pattern FACT = Pattern.compile("facts?[._](.+)");
    private static final Pattern LINE_LIKE = Pattern.compile("^\\p{Nd}|(?<![0-9])[123][0-9]{3}(?![0-9])");
    private static final Pattern OLD_LINE = Pattern.compile("(?i)[0-9]{3}(_current|_comparative)?|R[0-9]{3}G[34]");

    /** What a spreadsheet makes of a code that it took for a number; either could pass for another company's id. */
    private static final Pattern DECIMAL_ID = Pattern.compile("([0-9]+)\\.0+");

    private static final Pattern EXPONENT_ID = Pattern.compile("[0-9]\\.[0-9]+[eE]\\+?[0-9]+");

    private record Line(Form form, String code, boolean comparative) {}

    private final List<String> headings;
    private final Map<Heading, Integer> fields = new EnumMap<>(Heading.class);
    private final Map<Line, Integer> lines = new LinkedHashMap<>();
    private final Map<String, Integer> facts = new LinkedHashMap<>();

    WideTable(List<String> headings, Consumer<String> note) throws Unreadable {
        this.headings = headings;
        if (headings.stream().noneMatch(text -> Heading.of(text) == Heading.COMPANY)) {
            throw new Unreadable(
                    "it is not XML or JSON Lines, and as a table its first row has no company_id, edrpou, ЄДРПОУ or TIN");
        }
        List<String> ignored = new ArrayList<>();
        for (int at = 0; at < headings.size(); at++) {
            String text = headings.get(at);
            Heading field = Heading.of(text);
            String fact = fact(text);
            Line line = fact == null ? line(text) : null;
            Integer twin = null;
            if (field != null) {
                twin = fields.put(field, at);
            } else if (fact != null) {
                twin = facts.put(fact, at);
            } else if (line != null) {
                twin = lines.put(line, at);
            } else {
                ignored.add(text.isEmpty() ? "column " + (at + 1) : Excerpt.of(text));
            }
            if (twin != null) {
                throw new Unreadable("columns " + (twin + 1) + " and " + (at + 1) + " are both " + Excerpt.of(text));
            }
        }
        if (!fields.containsKey(Heading.YEAR) && !fields.containsKey(Heading.PERIOD)) {
            throw new Unreadable("the table has no year or period column");
        }
        if (lines.isEmpty() && facts.isEmpty() && !fields.containsKey(Heading.WITHDRAWN)) {
            throw new Unreadable("the table has no column of amounts, headed like 1195 or 1195_comparative");
        }
        if (!ignored.isEmpty()) {
            note.accept("columns left out: " + Excerpt.cut(String.join(", ", ignored), 500));
        }
    }

    /** A known fact needs no prefix. With one, any name is passed on, to be reported on the assessment. */
    private static @Nullable String fact(String heading) {
        String name = Heading.normal(heading);
        Matcher prefixed = FACT.matcher(name);
        return prefixed.matches() ? prefixed.group(1) : Fact.named(name) != null ? name : null;
    }

    private static @Nullable Line line(String heading) throws Unreadable {
        if (OLD_LINE.matcher(heading).matches()) {
            throw new Unreadable(
                    "column " + Excerpt.of(heading) + " has a three-digit line code, from the forms before 2013");
        }
        Matcher match = LINE.matcher(heading);
        if (!match.matches()) {
            // Left out, a line would count as zero and could turn the verdict.
            if (LINE_LIKE.matcher(heading).find()) {
                throw new Unreadable(
                        "column " + Excerpt.of(heading) + " should be headed like 1195 or 1195_comparative");
            }
            return null;
        }
        boolean taxService = match.group(3) != null;
        String code = match.group(taxService ? 3 : 1);
        Form form = Form.ofLine(Integer.parseInt(code));
        if (form == null) {
            return null;
        }
        // The Tax Service numbers columns as printed: a balance has 1 January first, a flow has this year first.
        boolean comparative = taxService
                ? match.group(4).equals("3") == (form == Form.BALANCE)
                : "_comparative".equalsIgnoreCase(match.group(2));
        return new Line(form, code, comparative);
    }

    Submission filing(List<String> row) throws Unreadable {
        if (row.size() < headings.size() || !row.stream().skip(headings.size()).allMatch(String::isEmpty)) {
            throw new Unreadable("the row has " + row.size() + " cells under " + headings.size() + " headings");
        }
        Submission.Builder filing = new Submission.Builder();
        for (Map.Entry<Heading, Integer> field : fields.entrySet()) {
            String cell = DecodedText.requireDecoded(row.get(field.getValue()));
            if (!Cells.isBlank(cell)) {
                readField(field.getKey(), headings.get(field.getValue()), cell, filing);
            }
        }
        readPeriod(row, filing);
        for (Map.Entry<Line, Integer> column : lines.entrySet()) {
            Line line = column.getKey();
            String cell = row.get(column.getValue());
            if (!Cells.isBlank(cell)) {
                (line.comparative() ? filing.comparative(line.form()) : filing.current(line.form()))
                        .put(
                                line.code(),
                                Cells.amount("column " + headings.get(column.getValue()), cell)
                                        .doubleValue());
            }
        }
        for (Map.Entry<String, Integer> column : facts.entrySet()) {
            String cell = row.get(column.getValue());
            if (!Cells.isBlank(cell)) {
                filing.facts()
                        .put(
                                column.getKey(),
                                Cells.fact(
                                        "column " + headings.get(column.getValue()),
                                        cell,
                                        Fact.named(column.getKey())));
            }
        }
        return filing.build();
    }

    private static void readField(Heading field, String what, String cell, Submission.Builder filing)
            throws Unreadable {
        switch (field) {
            case COMPANY -> filing.companyId(companyId(what, cell));
            case NAME -> filing.companyName(cell);
            case KVED -> filing.kved(cell);
            case REVISION -> filing.revision(Cells.whole(what, cell));
            case FILED_AT -> filing.filedAt(Cells.moment(what, cell));
            case WITHDRAWN -> filing.withdrawn(Cells.flag(what, cell));
            case YEAR, QUARTER, MONTH, PERIOD -> {}
        }
    }

    private static String companyId(String what, String cell) throws Unreadable {
        if (EXPONENT_ID.matcher(cell).matches()) {
            throw new Unreadable(what + " is " + Excerpt.of(cell)
                    + ": a spreadsheet has shortened the code; format the column as text");
        }
        Matcher decimal = DECIMAL_ID.matcher(cell);
        return decimal.matches() ? decimal.group(1) : cell;
    }

    /** Several columns can give the period, and must then agree. With no quarter the report is annual. */
    private void readPeriod(List<String> row, Submission.Builder filing) throws Unreadable {
        Set<Integer> years = new TreeSet<>();
        Set<Integer> quarters = new TreeSet<>();
        for (Map.Entry<Heading, Integer> field : fields.entrySet()) {
            String what = headings.get(field.getValue());
            String cell = row.get(field.getValue());
            if (Cells.isBlank(cell)) {
                continue;
            }
            switch (field.getKey()) {
                case YEAR -> years.add(Cells.whole(what, cell));
                case QUARTER -> quarters.add(Cells.whole(what, cell));
                case MONTH -> quarters.add(Cells.quarterOfMonth(what, cell));
                case PERIOD -> {
                    Period period = Cells.period(what, cell);
                    years.add(period.year());
                    quarters.add(period.quarter());
                }
                default -> {}
            }
        }
        if (years.isEmpty()) {
            throw new Unreadable("the row has no year or period");
        }
        if (years.size() > 1 || quarters.size() > 1) {
            throw new Unreadable("the row's columns disagree on its period: years " + years + ", quarters " + quarters);
        }
        filing.year(years.iterator().next())
                .quarter(quarters.isEmpty() ? 4 : quarters.iterator().next());
    }
}
