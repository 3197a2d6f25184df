package org.solvencywatch.monitor;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.Deadlines;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** Applies filings, and the date, to histories. It keeps nothing, so the stream and the offline commands can share it. */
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
        Dossier before = Dossier.of(company, stored, rules);
        PeriodFile old = before.history().file(filing.period());
        PeriodFile offered = PeriodFile.offeredBy(filing);
        PeriodFile merged = old.merge(offered);
        if (merged.equals(old)) {
            Outcome outcome = old.holds(offered) ? Outcome.REPEATED : Outcome.SUPERSEDED;
            return new Update(outcome, company, null, List.of(), false, List.of(), List.of());
        }
        Dossier after = new Dossier(company.id(), before.history().with(merged), rules);
        Announcer said = new Announcer(company, rules);
        boolean rulesChanged = isStale(company);
        if (rulesChanged) {
            // Said first, so that the filing is not blamed for what the rules did.
            announceRules(said, before);
        }
        Position position = after.position();
        said.announce(before, after, cause(filing, merged.corrects(old), position), filing.period());
        return new Update(
                Outcome.ACCEPTED,
                said.company(after.history().index(), share(after, position), rules.version()),
                merged,
                rulesChanged ? after.all() : changed(filing.period(), before, after),
                old.isLive() && !merged.isLive(),
                said.alerts(),
                said.warnings());
    }

    /** Assesses every period of a company anew; empty where that has been done by these rules. */
    public Optional<Reassessment> reassess(Company company, Function<Period, PeriodFile> stored) {
        if (!isStale(company)) {
            return Optional.empty();
        }
        Dossier dossier = Dossier.of(company, stored, rules);
        Announcer said = new Announcer(company, rules);
        announceRules(said, dossier);
        return Optional.of(new Reassessment(
                said.company(company.periods(), share(dossier, dossier.position()), rules.version()),
                dossier.all(),
                said.alerts(),
                said.warnings()));
    }

    private boolean isStale(Company company) {
        return !company.rulesVersion().equals(rules.version());
    }

    private static void announceRules(Announcer said, Dossier dossier) {
        Period latest = dossier.latest();
        if (latest != null) {
            said.announce(dossier, dossier, Alert.Cause.RULES_CHANGED, latest);
        }
    }

    /** Whether {@link #remind} has something to say. It loads no period. */
    public boolean needsReminder(Company company, LocalDate today) {
        Period told = company.watch().overdue();
        Period missing = told != null ? told : company.periods().nextReport();
        return missing != null && Deadlines.isOverdue(missing, today, rules) == (told == null);
    }

    /** Raises FILING_OVERDUE where the next report is overdue, and clears it where that has lapsed. */
    public Optional<Reminder> remind(Company company, Function<Period, PeriodFile> stored, LocalDate today) {
        if (!needsReminder(company, today)) {
            return Optional.empty();
        }
        Announcer said = new Announcer(company, rules);
        said.announceOverdue(
                Dossier.of(company, stored, rules),
                company.watch().overdue() == null ? company.periods().nextReport() : null,
                today);
        return Optional.of(new Reminder(
                said.company(company.periods(), company.share(), company.rulesVersion()),
                said.warnings().get(0)));
    }

    /** An assessment rests on its own and earlier periods only, so those before the filing's cannot change. */
    private static List<Assessment> changed(Period filed, Dossier before, Dossier after) {
        return after.history().index().reportsFrom(filed).stream()
                .filter(period ->
                        before.history().at(period) == null || !after.of(period).readsAs(before.of(period)))
                .map(after::of)
                .toList();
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

    private static @Nullable Share share(Dossier dossier, @Nullable Position position) {
        if (dossier.latest() == null) {
            return null;
        }
        Kved kved = dossier.history().kvedAsOf(History.END);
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
