package org.solvencywatch.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Report;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** Applies filings to histories. It keeps nothing, so the stream and the offline commands can share it. */
public final class Monitor {
    private final Rules rules;

    public Monitor(Rules rules) {
        this.rules = rules;
    }

    /**
     * Works out what a filing changes.
     *
     * @param stored loads a period of this company; it is asked only for those in the company's index
     */
    public Update apply(Company company, Function<Period, PeriodFile> stored, Filing filing) {
        History before = new History(company.periods(), stored);
        PeriodFile old = before.file(filing.period());
        PeriodFile offered = PeriodFile.offeredBy(filing);
        PeriodFile merged = old.merge(offered);
        if (merged.equals(old)) {
            Outcome outcome = old.holds(offered) ? Outcome.REPEATED : Outcome.SUPERSEDED;
            return new Update(outcome, company, null, List.of(), false, List.of());
        }
        History after = before.with(merged);
        boolean rulesChanged = !company.rulesVersion().equals(rules.version());

        List<Alert> alerts = new ArrayList<>();
        if (rulesChanged) {
            // Said first, so that the filing is not blamed for what the rules did.
            announce(company, before, before, Alert.Cause.RULES_CHANGED, filing, alerts);
        }
        Position position = position(after);
        announce(company, before, after, cause(filing, merged.corrects(old), position), filing, alerts);

        Company next = new Company(
                company.id(),
                after.index(),
                Position.standingOf(position),
                company.alerts() + alerts.size(),
                share(after, position),
                rules.version());
        List<Assessment> assessments =
                rulesChanged ? assessAll(company.id(), after) : changed(company.id(), filing.period(), before, after);
        return new Update(Outcome.ACCEPTED, next, merged, assessments, old.isLive() && !merged.isLive(), alerts);
    }

    /** The assessment of every period on file. */
    public List<Assessment> assess(Company company, Function<Period, PeriodFile> stored) {
        return assessAll(company.id(), new History(company.periods(), stored));
    }

    private List<Assessment> assessAll(CompanyId id, History history) {
        return history.index().reportsFrom(History.BEGINNING).stream()
                .map(period -> Assessment.of(id, period, history, rules))
                .toList();
    }

    /** An assessment rests on its own and earlier periods only, so those before the filing's cannot change. */
    private List<Assessment> changed(CompanyId id, Period filed, History before, History after) {
        List<Assessment> changed = new ArrayList<>();
        for (Period period : after.index().reportsFrom(filed)) {
            Assessment now = Assessment.of(id, period, after, rules);
            if (before.at(period) == null || !now.readsAs(Assessment.of(id, period, before, rules))) {
                changed.add(now);
            }
        }
        return changed;
    }

    /** Compares what was last said with what is true now, and adds an alert where they differ. */
    private void announce(
            Company company, History before, History now, Alert.Cause cause, Filing filing, List<Alert> said) {
        Standing last =
                said.isEmpty() ? company.standing() : said.get(said.size() - 1).standing();
        Position position = position(now);
        if (Position.standingOf(position) == last) {
            return;
        }
        // A withdrawal can take the only report with it, and the alert must still say whom it is about.
        History named = now.latestReport(History.END) == null ? before : now;
        said.add(new Alert(
                company.id(),
                company.alerts() + said.size() + 1,
                named.nameAsOf(History.END),
                named.kvedAsOf(History.END),
                last,
                position,
                cause,
                filing.period(),
                rules.version()));
    }

    private static Alert.Cause cause(Filing filing, boolean corrected, @Nullable Position position) {
        if (filing.withdrawn()) {
            return Alert.Cause.WITHDRAWAL;
        }
        if (corrected) {
            return Alert.Cause.CORRECTION;
        }
        return position != null && filing.period().isBefore(position.latest().period())
                ? Alert.Cause.LATE_FILING
                : Alert.Cause.NEW_PERIOD;
    }

    private @Nullable Position position(History history) {
        Report latest = history.latestReport(History.END);
        return latest == null ? null : Position.asOf(latest, history, rules);
    }

    private static @Nullable Share share(History history, @Nullable Position position) {
        if (history.latestReport(History.END) == null) {
            return null;
        }
        Kved kved = history.kvedAsOf(History.END);
        String section = kved == null ? Kved.NO_SECTION : kved.section();
        if (position == null) {
            return new Share(section, Level.UNKNOWN, Standing.NONE, 0);
        }
        Verdict latest = position.latest();
        return new Share(
                section,
                latest.level(),
                Position.standingOf(position),
                latest.closing().liabilities());
    }
}
