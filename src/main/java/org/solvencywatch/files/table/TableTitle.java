package org.solvencywatch.files.table;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.PeriodResolver;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * The company, period and unit that the rows above a table state.
 *
 * @param fields a field has several values where the title contradicts itself
 */
record TableTitle(Map<HeaderField, Set<String>> fields, FormName form) {
    static final TableTitle NONE = new TableTitle(Map.of(), FormName.UNSTATED);

    static final Text AND = Text.of(" and ", " і ");
    private static final Pattern QUOTED = Pattern.compile("[\"«“„](.+)");
    private static final Text IN_TITLE = Text.of("the title", "у заголовку");
    private static final Set<HeaderField> TIMES =
            EnumSet.of(HeaderField.YEAR, HeaderField.QUARTER, HeaderField.MONTH, HeaderField.PERIOD);

    void add(HeaderField heading, String value) {
        fields.computeIfAbsent(heading, absent -> new LinkedHashSet<>()).add(value);
    }

    /** Merges in what the table's own headings state. */
    TableTitle and(TableTitle more) {
        TableTitle both = new TableTitle(new EnumMap<>(HeaderField.class), form);
        for (TableTitle part : List.of(this, more)) {
            part.fields.forEach((heading, values) -> values.forEach(value -> both.add(heading, value)));
        }
        return both;
    }

    TableTitle and(HeaderField heading, Collection<?> values) {
        return and(new TableTitle(
                Map.of(
                        heading,
                        values.stream().map(Object::toString).collect(Collectors.toCollection(LinkedHashSet::new))),
                FormName.UNSTATED));
    }

    /** Fills the gaps from an earlier title, as for a form's second page, unless that is another company's. */
    TableTitle after(TableTitle earlier) {
        if (isOfAnotherCompanyThan(earlier)) {
            return this;
        }
        Map<HeaderField, Set<String>> both = new EnumMap<>(HeaderField.class);
        both.putAll(earlier.fields);
        if (hasPeriod()) {
            both.keySet().removeAll(TIMES);
            both.keySet().removeAll(Set.of(HeaderField.REVISION, HeaderField.FILED_AT, HeaderField.DATE));
        }
        both.putAll(fields);
        // The second form of a group's report may have no more of a title than its name.
        boolean sameReport = form == FormName.UNSTATED
                || (form == FormName.STATEMENT && !has(HeaderField.COMPANY) && !has(HeaderField.NAME));
        boolean inherits = earlier.form == FormName.NOTES
                ? form == FormName.UNSTATED
                : earlier.form == FormName.CONSOLIDATED && sameReport;
        return new TableTitle(both, inherits ? earlier.form : form);
    }

    private boolean isOfAnotherCompanyThan(TableTitle earlier) {
        if (has(HeaderField.COMPANY)) {
            return earlier.has(HeaderField.COMPANY)
                    && !all(HeaderField.COMPANY).equals(earlier.all(HeaderField.COMPANY));
        }
        Set<String> names = quotedNames();
        return !names.isEmpty()
                && !earlier.quotedNames().isEmpty()
                && Collections.disjoint(names, earlier.quotedNames());
    }

    /** Only what is in quotes, since one form may spell out the legal form that another abbreviates. */
    private Set<String> quotedNames() {
        return all(HeaderField.NAME).stream()
                .map(name -> QUOTED.matcher(CellParser.plain(name)))
                .filter(Matcher::find)
                .map(name -> name.group(1).replaceAll("[^\\p{L}0-9]", ""))
                .collect(Collectors.toSet());
    }

    /** The next sheet may be a form with no title, whatever this one was. */
    TableTitle forNextSheet() {
        return form == FormName.NOTES ? new TableTitle(fields, FormName.UNSTATED) : this;
    }

    /** The same title for one of a table's several periods. */
    TableTitle at(Period period) {
        return NONE.and(HeaderField.PERIOD, List.of(period)).after(this);
    }

    boolean has(HeaderField heading) {
        return fields.containsKey(heading);
    }

    boolean hasPeriod() {
        return TIMES.stream().anyMatch(this::has);
    }

    /** Whether it names a quarter. A title that only names years does not conflict with a column of years. */
    boolean speaksOfInterim() {
        return has(HeaderField.QUARTER)
                || has(HeaderField.MONTH)
                || !all(HeaderField.PERIOD).stream().allMatch(period -> period.matches("[0-9]{4}(?:Q4)?"));
    }

    Set<String> all(HeaderField heading) {
        return fields.getOrDefault(heading, Set.of());
    }

    List<Text> units() {
        return all(HeaderField.UNIT).stream()
                .map(unit -> AmountUnit.valueOf(unit.toUpperCase(Locale.ROOT)).text())
                .toList();
    }

    /** A field's one value, or null. Where the title gives several, {@code flag} can choose among them. */
    @Nullable
    String one(HeaderField heading, @Nullable Object flag) throws UnreadableException {
        Set<String> values = all(heading);
        if (values.size() > 1 && (flag == null || !values.contains(flag.toString()))) {
            List<Text> quoted = heading == HeaderField.UNIT
                    ? units().stream()
                            .map(unit -> Text.of("\"{}\"", "{}", unit))
                            .toList()
                    : values.stream()
                            .limit(5)
                            .map(value -> Text.plain("{}", SafeText.quote(value)))
                            .toList();
            throw new UnreadableException(
                    "the title gives more than one {}: {}",
                    "{} у заголовку має кілька значень: {}",
                    heading.noun(),
                    Text.join(AND, quoted));
        }
        return values.size() > 1
                ? String.valueOf(flag)
                : values.stream().findFirst().orElse(null);
    }

    /** Null where the title gives no year. */
    @Nullable
    Period period(@Nullable Period flag) throws UnreadableException {
        PeriodResolver when = new PeriodResolver();
        for (HeaderField heading : TIMES) {
            for (String value : all(heading)) {
                when.add(heading, heading.inTitle(), value);
            }
        }
        if (flag != null && when.allows(flag)) {
            return flag;
        }
        return when.hasYear()
                ? PeriodParser.whole(
                        HeaderField.PERIOD.inTitle(), when.year(IN_TITLE) + "Q" + when.quarter(IN_TITLE, 4))
                : null;
    }
}
