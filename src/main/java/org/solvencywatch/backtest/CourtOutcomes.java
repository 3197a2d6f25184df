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

/** Each company's court status after one period, from the list of cases. */
public final class CourtOutcomes {
    /** A company gets the first of these that applies. */
    enum CaseStatus {
        /** In court, for any kind of case, by the end of the period. */
        BEFORE,
        CASE,
        /** In court in the window, but only for a kind that is not counted: it is neither a case nor clear of one. */
        OTHER_KIND,
        NONE
    }

    private final Map<CompanyId, CaseStatus> fates = new HashMap<>();
    private final Map<CompanyId, Integer> caseMonths = new HashMap<>();
    private final Period asOf;
    private final LocalDate until;

    /** Cases count from the day after {@code asOf} ends up to and including {@code until}. */
    public CourtOutcomes(List<CourtCase> cases, Set<String> kinds, Period asOf, LocalDate until) {
        this.asOf = asOf;
        this.until = until;
        for (CourtCase each : cases) {
            if (!each.date().isAfter(until)) {
                boolean counted = each.kind() == null || kinds.contains(each.kind());
                CaseStatus fate = !each.date().isAfter(asOf.lastDay())
                        ? CaseStatus.BEFORE
                        : counted ? CaseStatus.CASE : CaseStatus.OTHER_KIND;
                fates.merge(each.company(), fate, BinaryOperator.minBy(Comparator.naturalOrder()));
                if (fate == CaseStatus.CASE) {
                    caseMonths.merge(each.company(), monthsUpTo(each.date()), Math::min);
                }
            }
        }
    }

    CaseStatus of(CompanyId company) {
        return fates.getOrDefault(company, CaseStatus.NONE);
    }

    /** The month of the company's first case, counted from 1 after the period's end; 0 where it has none. */
    int caseMonth(CompanyId company) {
        return caseMonths.getOrDefault(company, 0);
    }

    public long cases() {
        return fates.values().stream().filter(fate -> fate == CaseStatus.CASE).count();
    }

    Period asOf() {
        return asOf;
    }

    LocalDate until() {
        return until;
    }

    int horizonMonths() {
        return monthsUpTo(until);
    }

    /** A month that has begun counts. */
    private int monthsUpTo(LocalDate date) {
        return Math.toIntExact(ChronoUnit.MONTHS.between(YearMonth.from(asOf.lastDay()), YearMonth.from(date)));
    }
}
