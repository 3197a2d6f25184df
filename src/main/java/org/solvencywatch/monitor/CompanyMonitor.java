package org.solvencywatch.monitor;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.StandingBasis;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** The core: applies a filing, new rules or the date to a company. Stateless; the stream and assess share it. */
public record CompanyMonitor(Rules rules) {

    /** Works out what a filing changes. {@code loadPeriod} is called only for periods in the company's index. */
    public FilingResult apply(CompanyState company, Function<Period, StoredPeriod> loadPeriod, Filing filing) {
        AssessedHistory before = AssessedHistory.of(company, loadPeriod, rules);
        PeriodMerge merge = PeriodMerge.of(company, before.filings()::stored, filing);
        if (merge.outcome() != InputOutcome.ACCEPTED) {
            return new FilingResult(merge.outcome(), company, null, List.of(), false, List.of(), List.of());
        }
        StoredPeriod merged = merge.after();
        var after = new AssessedHistory(company.id(), before.filings().with(merged), rules);
        EventCollector events = new EventCollector(company, rules);
        boolean rulesChanged = isStale(company);
        if (rulesChanged) {
            // First, so that a change made by the new rules does not get the filing as its cause.
            addRulesChange(events, before);
        }
        StandingBasis basis = after.standingBasis();
        events.addChanges(before, after, cause(filing, merged.corrects(merge.before()), basis), filing.period());
        return new FilingResult(
                InputOutcome.ACCEPTED,
                events.companyState(after.filings().index(), share(after, basis), rules.version()),
                merged,
                rulesChanged ? after.assessAll() : changed(filing.period(), before, after),
                merge.before().hasReport() && !merged.hasReport(),
                events.alerts(),
                events.warnings());
    }

    /** Assesses every period of a company again; empty if it was already assessed under these rules. */
    public Optional<Reassessment> reassess(CompanyState company, Function<Period, StoredPeriod> loadPeriod) {
        if (!isStale(company)) {
            return Optional.empty();
        }
        AssessedHistory history = AssessedHistory.of(company, loadPeriod, rules);
        EventCollector events = new EventCollector(company, rules);
        addRulesChange(events, history);
        return Optional.of(new Reassessment(
                events.companyState(company.periods(), share(history, history.standingBasis()), rules.version()),
                history.assessAll(),
                events.alerts(),
                events.warnings()));
    }

    private boolean isStale(CompanyState company) {
        return !company.rulesVersion().equals(rules.version());
    }

    private static void addRulesChange(EventCollector events, AssessedHistory history) {
        Period latest = history.latestPeriod();
        if (latest != null) {
            events.addChanges(history, history, Alert.Cause.RULES_CHANGED, latest);
        }
    }

    /** Whether {@link #updateOverdue} would give a warning. Cheap: it loads no period. */
    public boolean hasOverdueChange(CompanyState company, LocalDate today) {
        Period overduePeriod = company.warningState().overduePeriod();
        Period missing =
                overduePeriod != null ? overduePeriod : company.periods().nextReport();
        return missing != null && FilingDeadlines.isOverdue(missing, today, rules) == (overduePeriod == null);
    }

    /** Raises FILING_OVERDUE where the next report is overdue, and clears it where that has lapsed. */
    public Optional<OverdueResult> updateOverdue(
            CompanyState company, Function<Period, StoredPeriod> loadPeriod, LocalDate today) {
        if (!hasOverdueChange(company, today)) {
            return Optional.empty();
        }
        EventCollector events = new EventCollector(company, rules);
        events.addOverdueChange(
                AssessedHistory.of(company, loadPeriod, rules),
                company.warningState().overduePeriod() == null
                        ? company.periods().nextReport()
                        : null,
                today);
        return Optional.of(new OverdueResult(
                events.companyState(company.periods(), company.share(), company.rulesVersion()),
                events.warnings().get(0)));
    }

    /** An assessment rests on its own and earlier periods only, so those before the filing's cannot change. */
    private static List<Assessment> changed(Period filed, AssessedHistory before, AssessedHistory after) {
        return after.filings().index().reportsFrom(filed).stream()
                .filter(period -> before.filings().at(period) == null
                        || !after.assess(period).publishesSameAs(before.assess(period)))
                .map(after::assess)
                .toList();
    }

    private static Alert.Cause cause(Filing filing, boolean corrected, @Nullable StandingBasis basis) {
        if (filing.withdrawn()) {
            return Alert.Cause.WITHDRAWAL;
        }
        if (corrected) {
            return Alert.Cause.CORRECTION;
        }
        return basis != null && filing.period().isBefore(basis.latest().period())
                ? Alert.Cause.LATE_FILING
                : Alert.Cause.NEW_PERIOD;
    }

    private static @Nullable SectorShare share(AssessedHistory history, @Nullable StandingBasis basis) {
        if (history.latestPeriod() == null) {
            return null;
        }
        Kved kved = history.filings().kvedAsOf(FilingHistory.END);
        String section = Kved.sectionOf(kved);
        if (basis == null) {
            return new SectorShare(section, Level.UNKNOWN, Standing.NONE, 0);
        }
        LevelVerdict latest = basis.latest();
        return new SectorShare(
                section,
                latest.level(),
                StandingBasis.standingOf(basis),
                latest.closing().liabilities(),
                history.suspectPeriod() != null);
    }
}
