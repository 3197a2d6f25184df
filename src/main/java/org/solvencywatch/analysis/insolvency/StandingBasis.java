package org.solvencywatch.analysis.insolvency;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.FiledReports;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/**
 * The verdicts that decide a company's standing as of some period.
 *
 * @param latest the latest period by then whose level is known
 * @param source the period whose level set the standing: {@code latest}, or a supercritical year that carries over
 */
public record StandingBasis(LevelVerdict latest, LevelVerdict source) {

    /** Null where no period up to this one has a known level. */
    public static @Nullable StandingBasis asOf(FiledReport report, FiledReports reports, Rules rules) {
        LevelVerdict latest = null;
        for (FiledReport each = report; each != null; each = reports.before(each.period())) {
            LevelVerdict verdict = LevelVerdict.of(each, reports, rules);
            if (verdict == null) {
                continue;
            }
            latest = latest == null ? verdict : latest;
            if (verdict.level() == Level.SUPERCRITICAL) {
                return new StandingBasis(latest, verdict);
            }
            // Only an annual report can be supercritical, so a quarter with Кп still below the norm cannot end it.
            if (verdict.annualResult() != null || !verdict.hasSupercriticalCoverage()) {
                break;
            }
        }
        return latest == null ? null : new StandingBasis(latest, latest);
    }

    /** For accounts that have a report with a balance. */
    public static StandingBasis of(PeriodAccounts accounts) {
        return requireNonNull(asOf(requireNonNull(accounts.report()), accounts.reports(), accounts.rules()));
    }

    public static Standing standingOf(@Nullable StandingBasis basis) {
        return basis == null ? Standing.NONE : Standing.of(basis.source.level());
    }

    public boolean isCarriedOver() {
        return !source.period().equals(latest.period());
    }
}
