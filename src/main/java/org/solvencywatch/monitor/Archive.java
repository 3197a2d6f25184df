package org.solvencywatch.monitor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;

/** Filings held in memory and assessed only at the end, for when no alerts or warnings are wanted. */
public final class Archive {
    private final Map<CompanyId, Map<Period, PeriodFile>> companies = new HashMap<>();

    public void add(Filing filing) {
        companies
                .computeIfAbsent(filing.company(), unseen -> new TreeMap<>())
                .merge(filing.period(), PeriodFile.offeredBy(filing), PeriodFile::merge);
    }

    /** Leaves out a filing for a later period, so that nothing assessed can know of it. */
    public void addUpTo(Period last, Filing filing) {
        if (!last.isBefore(filing.period())) {
            add(filing);
        }
    }

    /** Those that have a report, in the order of their ids. */
    public List<CompanyId> companies() {
        return companies.entrySet().stream()
                .filter(each -> each.getValue().values().stream().anyMatch(PeriodFile::isLive))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** Oldest first. */
    public List<Assessment> assess(CompanyId company, Rules rules) {
        return dossier(company, rules).all();
    }

    public Assessment assessLatest(CompanyId company, Rules rules) {
        Dossier dossier = dossier(company, rules);
        return dossier.of(requireNonNull(dossier.latest()));
    }

    /** Null where it has no report for the period. */
    public @Nullable Assessment assessAt(CompanyId company, Period period, Rules rules) {
        Dossier dossier = dossier(company, rules);
        return dossier.history().at(period) == null ? null : dossier.of(period);
    }

    private Dossier dossier(CompanyId company, Rules rules) {
        return Dossier.of(company, requireNonNull(companies.get(company)), rules);
    }
}
