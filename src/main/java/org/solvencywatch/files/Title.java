package org.solvencywatch.files;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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

    private static final Set<Heading> TIMES = EnumSet.of(Heading.YEAR, Heading.QUARTER, Heading.MONTH, Heading.PERIOD);

    void add(Heading heading, String value) {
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
            both.keySet().removeAll(Set.of(Heading.REVISION, Heading.FILED_AT, Heading.DATE));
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

    /** A title of several years says nothing against a column of years. */
    boolean speaksOfInterim() {
        return has(Heading.QUARTER)
                || has(Heading.MONTH)
                || !all(Heading.PERIOD).stream().allMatch(period -> period.matches("[0-9]{4}(?:Q4)?"));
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
