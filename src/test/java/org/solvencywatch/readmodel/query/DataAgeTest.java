package org.solvencywatch.readmodel.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.filing.Period;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;

class DataAgeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # today    | reached | report | freshness | months
            2026-12-24 | 2022Q4  | 2022Q4 | OLD       | 47
            2026-12-24 | 2022Q4  | 2021Q4 | BEHIND    | 59
            2026-12-24 | 2022Q4  | 2026Q3 | RECENT    | 2
            2026-12-24 | 2026Q3  | 2025Q4 | RECENT    | 11
            2026-12-24 | 2026Q3  | 2026Q2 | BEHIND    | 5
            2026-11-15 | 2026Q3  | 2026Q2 | RECENT    | 4
            2026-03-15 | 2025Q4  | 2024Q4 | RECENT    | 14
            2026-04-15 | 2025Q4  | 2024Q4 | BEHIND    | 15
            """)
    void aReportIsHeldAgainstTheCalendarAndTheRestOfTheData(
            LocalDate today, String reached, String report, Freshness freshness, int months) {
        DataAge age =
                new DataAge(today, FilingDeadlines.latestDue(today, RuleCatalogue.DEFAULTS), Period.parse(reached));
        assertThat(age.of(Period.parse(report))).isEqualTo(freshness);
        assertThat(age.monthsSince(Period.parse(report))).isEqualTo(months);
    }

    @Test
    void aFewEarlyFilersDoNotPutTheRestBehind(@TempDir Path folder) {
        try (ReadModelFixture stock = new ReadModelFixture(folder.resolve("view.db"))) {
            IntStream.range(0, 5)
                    .forEach(i -> stock.file(TestFiling.report(i == 0 ? "2025Q4" : "2022Q4")
                            .company("c" + i)
                            .closing(TestFiling.SOUND)));
            assertThat(stock.age().reached()).hasToString("2022Q4");
            assertThat(stock.age().isAllOld()).isTrue();
        }
    }
}
