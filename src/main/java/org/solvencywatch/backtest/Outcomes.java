package org.solvencywatch.backtest;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.solvencywatch.files.CourtCase;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** What became of each company after one period, as far as the court cases tell. */
public final class Outcomes {
    /** The first that applies to a company is its fate. */
    enum Fate {
        /** In court, for any kind of case, by the end of the period. */
        BEFORE,
        CASE,
        /** In court in the window, but only for a kind that is not counted: it is neither a case nor clear of one. */
        OTHER_KIND,
        NONE
    }

    private final Map<CompanyId, Fate> fates = new HashMap<>();
    private final Period asOf;
    private final LocalDate until;

    /** Cases count from the day after {@code asOf} ends up to and including {@code until}. */
    public Outcomes(List<CourtCase> cases, Set<String> kinds, Period asOf, LocalDate until) {
        this.asOf = asOf;
        this.until = until;
        for (CourtCase each : cases) {
            if (!each.date().isAfter(until)) {
                boolean counted = each.kind() == null || kinds.contains(each.kind());
                Fate fate = !each.date().isAfter(asOf.lastDay()) ? Fate.BEFORE : counted ? Fate.CASE : Fate.OTHER_KIND;
                fates.merge(each.company(), fate, BinaryOperator.minBy(Comparator.naturalOrder()));
            }
        }
    }

    Fate of(CompanyId company) {
        return fates.getOrDefault(company, Fate.NONE);
    }

    public long cases() {
        return fates.values().stream().filter(fate -> fate == Fate.CASE).count();
    }

    Period asOf() {
        return asOf;
    }

    LocalDate until() {
        return until;
    }

    /** A month that has begun counts. */
    int horizonMonths() {
        return Math.toIntExact(ChronoUnit.MONTHS.between(YearMonth.from(asOf.lastDay()), YearMonth.from(until)));
    }
}
