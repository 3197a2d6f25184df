package org.solvencywatch.analysis.figures;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Period;

/**
 * Twelve months of an income statement, from spans that run from 1 January.
 *
 * @param columns this span; and where the basis is trailing, last year whole and last year's same span
 */
public record Flows(Basis basis, int quarter, List<Income> columns) {
    /** How the twelve months were got. The names are published on assessments. */
    public enum Basis {
        ANNUAL(Text.of("the year as filed", "рік, як подано")),
        TRAILING(Text.of(
                "last year, plus this span, less the same span last year",
                "минулий рік плюс цей період мінус той самий період торік")),
        ANNUALISED(Text.of(
                "this span scaled to a year, seasons ignored",
                "цей період у перерахунку на рік, без урахування сезонності"));

        @SuppressWarnings("ImmutableEnumChecker") // Every text is a record of immutable parts.
        public final Text words;

        Basis(Text words) {
            this.words = words;
        }
    }

    static Flows of(Period period, Income span, @Nullable Income comparative, Reports reports) {
        if (period.isAnnual()) {
            return unscaled(span);
        }
        Income lastYear = reports.incomeAt(period.lastYearsAnnual());
        Income lastSpan = comparative != null || lastYear == null ? comparative : reports.incomeAt(period.plus(-4));
        return lastYear == null || lastSpan == null
                ? new Flows(Basis.ANNUALISED, period.quarter(), List.of(span))
                : new Flows(Basis.TRAILING, period.quarter(), List.of(span, lastYear, lastSpan));
    }

    static Flows unscaled(Income span) {
        return new Flows(Basis.ANNUAL, 4, List.of(span));
    }

    /** A term is worked out in each column first, because a company can change forms between them. */
    public double of(ToLongFunction<Income> term) {
        long span = term.applyAsLong(columns.get(0));
        return switch (basis) {
            case ANNUAL -> (double) span;
            case TRAILING -> (double) (span + term.applyAsLong(columns.get(1)) - term.applyAsLong(columns.get(2)));
            case ANNUALISED -> (double) span * 4 / quarter;
        };
    }

    /** Whether this span shows something, and so does every other column in which anything happened. */
    public boolean show(Predicate<Income> something) {
        for (int i = 0; i < columns.size(); i++) {
            if (!something.test(columns.get(i))
                    && (i == 0 || !columns.get(i).lines().isEmpty())) {
                return false;
            }
        }
        return true;
    }
}
