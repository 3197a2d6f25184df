package org.solvencywatch.files.cell;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;

/** Where a cell's amount goes in a filing: a line in one column of a statement, or a fact. */
public sealed interface AmountTarget {

    Map<String, Double> in(RawFiling.Builder filing);

    String key();

    /** Whether it is in the table's unit. */
    boolean isMoney();

    /** A line of a statement. */
    record Line(int code, String key, ColumnSide side) implements AmountTarget {
        private static final List<Line> ALL = IntStream.range(2 * 1000, 2 * 4000)
                .mapToObj(at -> new Line(
                        at / 2, String.valueOf(at / 2), at % 2 == 0 ? ColumnSide.CURRENT : ColumnSide.COMPARATIVE))
                .toList();

        /** For a code from 1000 to 3999. Shared, since millions can be held at once. */
        public static Line of(int code, ColumnSide side) {
            return ALL.get(2 * (code - 1000) + (side == ColumnSide.CURRENT ? 0 : 1));
        }

        public static boolean exists(int code) {
            Form form = Form.ofLine(code);
            return form != null && form.hasLine(code);
        }

        public Form form() {
            return requireNonNull(Form.ofLine(code));
        }

        @Override
        public Map<String, Double> in(RawFiling.Builder filing) {
            return side.of(form(), filing);
        }

        /** The last lines of Form 2 are numbers of shares, and hryvnias a share. */
        public static boolean isPerShare(int code) {
            return code >= 2600 && code <= 2650;
        }

        @Override
        public boolean isMoney() {
            return !isPerShare(code);
        }

        /** Brackets on these lines are part of the form, and say that the amount is an expense or an outflow. */
        public boolean isPrintedInBrackets() {
            return Form.BRACKETED.contains(code)
                    || code == 1017
                    || code == 1022
                    || code == 2070
                    || (code >= 3100 && code <= 3190)
                    || (code >= 3255 && code <= 3290)
                    || (code >= 3345 && code <= 3390)
                    || code == 3580
                    || code == 3585;
        }
    }

    /** A fact: a figure or a flag that the forms do not show. */
    record FactKey(String key, Fact.@Nullable Kind kind) implements AmountTarget {
        private static final Pattern PREFIXED = Pattern.compile("facts?[._](.+)");

        /** A known fact needs no prefix. With one, any name is passed on, to be reported on the assessment. */
        public static @Nullable FactKey named(String heading) {
            String words = CellParser.plain(heading).replace(' ', '_');
            Matcher prefixed = PREFIXED.matcher(words);
            String name = prefixed.matches() ? prefixed.group(1) : words;
            Fact fact = Fact.byKey(name);
            return fact != null ? new FactKey(name, fact.kind()) : prefixed.matches() ? new FactKey(name, null) : null;
        }

        @Override
        public Map<String, Double> in(RawFiling.Builder filing) {
            return filing.facts();
        }

        @Override
        public boolean isMoney() {
            return kind == Fact.Kind.AMOUNT;
        }
    }
}
