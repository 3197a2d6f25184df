package org.solvencywatch.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.testing.LoadPopulation;
import org.solvencywatch.testing.TestFiling;

/** Times the priority alone: reading its factors, scoring, and putting its drivers into words. */
final class PriorityTimer {
    private static final int ROUNDS = 21;

    private PriorityTimer() {}

    /** For one assessment of the population, as the median of the rounds. */
    static double micros(LoadPopulation population) throws BadRecordException {
        OfflineHistories histories = new OfflineHistories();
        for (LoadPopulation.Original each : population.originals()) {
            histories.add(FilingValidator.validate(each.filing(), TestFiling.NOW));
        }
        List<PeriodAccounts> periods = histories.companies().stream()
                .flatMap(company -> histories.history(company, RuleCatalogue.DEFAULTS).assessAll().stream())
                .map(Assessment::accounts)
                .toList();
        return DoubleStream.generate(() -> round(periods))
                .limit(ROUNDS)
                .sorted()
                .toArray()[ROUNDS / 2];
    }

    private static double round(List<PeriodAccounts> periods) {
        long started = System.nanoTime();
        long characters = periods.stream()
                .flatMap(accounts -> Priority.of(accounts).drivers().stream())
                .mapToLong(driver -> driver.in(Language.EN).length())
                .sum();
        long nanos = System.nanoTime() - started;
        assertThat(characters).isPositive();
        return (double) nanos / 1e3 / periods.size();
    }
}
