package org.solvencywatch.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.TestFiling;

class DemoEconomyTest {
    @ParameterizedTest
    @ValueSource(strings = {"2026-01-15", "2026-03-01", "2026-06-01", "2026-09-01", "2026-12-20"})
    void onAnyDayItFilesCleanStatementsAndTellsEveryStory(LocalDate today) throws BadRecordException {
        Instant now = today.atTime(12, 0).toInstant(ZoneOffset.UTC);
        InMemoryMonitor ledger = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
        List<Alert> alerts = new ArrayList<>();
        Map<CompanyId, Period> firstWarned = new HashMap<>();
        for (DemoEconomy.Quarter season : DemoEconomy.quarters(1, 120, today)) {
            for (RawFiling filing : season.filings()) {
                assertThat(filing.filedAt()).isBefore(now);
                FilingResult update = ledger.file(FilingValidator.validate(filing, now));
                alerts.addAll(update.alerts());
                update.warnings().stream()
                        .filter(each -> !each.raised().isEmpty())
                        .forEach(each -> firstWarned.putIfAbsent(each.company(), each.period()));
            }
        }
        assertThat(ledger.companies()).hasSize(120);
        assertThat(alerts)
                .filteredOn(alert ->
                        alert.sequence() == 1 && scenarioOf(alert.company()).slides())
                .as("a sliding company is warned of in an earlier quarter")
                .hasSizeGreaterThan(15)
                .allMatch(alert -> firstWarned.get(alert.company()).isBefore(alert.period()));
        CompanyMonitor clock = new CompanyMonitor(RuleCatalogue.DEFAULTS);
        assertThat(ledger.companies())
                .filteredOn(each -> clock.hasOverdueChange(each, today))
                .as("those that fell silent")
                .hasSize(3);
        assertThat(ledger.companies().stream()
                        .flatMap(each -> ledger.assess(each).stream())
                        .flatMap(each -> each.quality().stream()))
                .isEmpty();
        assertThat(alerts).extracting(Alert::kind).contains(Alert.Kind.values());
        assertThat(alerts)
                .extracting(Alert::cause)
                .contains(
                        Alert.Cause.NEW_PERIOD,
                        Alert.Cause.LATE_FILING,
                        Alert.Cause.CORRECTION,
                        Alert.Cause.WITHDRAWAL);
        assertThat(ledger.companies())
                .filteredOn(each -> each.standing() != Standing.NONE)
                .hasSizeBetween(8, 30);
    }

    @Test
    void aSteadyCompanysPriorityDoesNotJumpWithTheSeason() throws BadRecordException {
        InMemoryMonitor ledger = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
        for (DemoEconomy.Quarter season : DemoEconomy.quarters(1, 120, LocalDate.parse("2026-06-01"))) {
            for (RawFiling filing : season.filings()) {
                ledger.file(FilingValidator.validate(filing, TestFiling.NOW));
            }
        }
        Map<Period, List<Double>> changes = new HashMap<>();
        for (CompanyState company : ledger.companies()) {
            List<Assessment> periods = ledger.assess(company);
            for (int i = 1;
                    i < periods.size()
                            && scenarioOf(company.id()) == DemoScenario.STEADY
                            && !periods.get(0).period().isAnnual();
                    i++) {
                // The fifth quarter is the first with a year to compare with, which is news.
                if (i != 4) {
                    changes.computeIfAbsent(periods.get(i).period(), period -> new ArrayList<>())
                            .add(periods.get(i).diagnosis().priority().probability()
                                    / periods.get(i - 1).diagnosis().priority().probability());
                }
            }
        }

        assertThat(changes).hasSizeGreaterThan(7).allSatisfy((period, ratios) -> {
            assertThat(ratios).hasSizeGreaterThan(50).allMatch(ratio -> ratio > 0.5 && ratio < 2);
            assertThat(ratios.stream().sorted().toList().get(ratios.size() / 2)).isBetween(0.95, 1.05);
        });
    }

    private static DemoScenario scenarioOf(CompanyId company) {
        return DemoScenario.ofCompany(Integer.parseInt(company.value().substring(2, 7)) / 9);
    }

    @Test
    void theSeedDecidesTheEconomy() {
        LocalDate today = LocalDate.parse("2026-06-01");
        assertThat(DemoEconomy.quarters(7, 20, today))
                .isEqualTo(DemoEconomy.quarters(7, 20, today))
                .isNotEqualTo(DemoEconomy.quarters(8, 20, today));
    }
}
