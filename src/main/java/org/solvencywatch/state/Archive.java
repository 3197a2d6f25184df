package org.solvencywatch.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.Dossier;
import org.solvencywatch.monitor.Monitor;
import org.solvencywatch.monitor.PeriodFile;
import org.solvencywatch.monitor.Update;

/**
 * Histories for work with no Kafka. They are packed as the stream stores them, and a country's spill to disk.
 * Threads can share it, as long as no two work on one company.
 */
public final class Archive {
    private final Spool spool = new Spool(32 << 20);
    private final Map<CompanyId, Shelf> shelves = new ConcurrentHashMap<>();

    /** Stores a filing, and assesses nothing. */
    public void add(Filing filing) {
        Shelf shelf = shelfOf(filing.company());
        PeriodFile offered = PeriodFile.offeredBy(filing);
        PeriodFile file = shelf.company.periods().contains(filing.period())
                ? shelf.load(filing.period()).merge(offered)
                : offered;
        shelf.store(file, shelf.company.with(file));
    }

    /** Leaves out a filing for a later period, so that nothing assessed can know of it. */
    public void addUpTo(Period last, Filing filing) {
        if (!last.isBefore(filing.period())) {
            add(filing);
        }
    }

    /** Stores a filing, and gives what the service would say of it. Not to be mixed with {@link #add}. */
    public Update file(Filing filing, Monitor monitor) {
        Shelf shelf = shelfOf(filing.company());
        Update update = monitor.apply(shelf.company, shelf::load, filing);
        if (update.file() != null) {
            shelf.store(update.file(), update.company());
        }
        return update;
    }

    /** Those that have a report, in the order of their ids. */
    public List<CompanyId> companies() {
        return shelves.values().stream()
                .map(shelf -> shelf.company)
                .filter(company -> company.periods().hasReport())
                .map(Company::id)
                .sorted()
                .toList();
    }

    public Dossier dossier(CompanyId company, Rules rules) {
        Shelf shelf = requireNonNull(shelves.get(company));
        return Dossier.of(shelf.company, shelf::load, rules);
    }

    private Shelf shelfOf(CompanyId company) {
        return shelves.computeIfAbsent(company, Shelf::new);
    }

    /** One company's periods, in the order of its index. */
    private final class Shelf {
        private Company company;
        private final List<Long> periods = new ArrayList<>(4);

        Shelf(CompanyId id) {
            company = Company.unseen(id);
        }

        PeriodFile load(Period period) {
            return FilingCodec.periodFile(
                    spool.get(periods.get(company.periods().countBefore(period))));
        }

        void store(PeriodFile file, Company after) {
            int at = company.periods().countBefore(file.period());
            if (company.periods().contains(file.period())) {
                periods.set(at, spool.add(FilingCodec.encode(file)));
            } else {
                periods.add(at, spool.add(FilingCodec.encode(file)));
            }
            company = after;
        }
    }
}
