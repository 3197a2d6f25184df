package org.solvencywatch.analysis.quality;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;

class SuspectUnitCheckTest {
    private static TestFiling assets(String period, String closing) {
        return report(period).closing("1300=" + closing);
    }

    private static String columns(FilingTimeline timeline) {
        return timeline.latest().quality().stream()
                .filter(fault -> fault.code() == QualityFault.Code.SUSPECT_UNIT)
                .map(fault -> fault.column().replace("balance.", ""))
                .collect(joining(" "));
    }

    private static List<String> marked(FilingTimeline timeline) {
        return timeline.assessments().stream()
                .filter(Assessment::hasSuspectUnit)
                .map(each -> each.period().toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100       |          | 30000     | ''
            100       |          | 30000.001 | current
            30000.001 |          | 100       | current
            99.999    |          | 5000000   | ''
            5000000   |          | -500      | ''
            500       | 500      | 500000    | current
            5         | 5050     | 6000      | comparative
            5         | 5050.001 | 6000      | ''
            5         | 4950     | 6000      | comparative
            5         | 500000   | 600000    | comparative
            5000      | 5.05     | 6         | comparative
            500000    | 5        | 6         | comparative
            5         | 50000    | 60000     | ''
            500       | 500000   | 600       | current comparative
            500       | 530000   | 600000    | current
            """)
    void bothTestsAreExactAtTheirBounds(String lastYear, String opening, String closing, String expected) {
        TestFiling report = assets("2025Q4", closing);
        assertThat(columns(FilingTimeline.of(
                        assets("2024Q4", lastYear), opening == null ? report : report.opening("1300=" + opening))))
                .isEqualTo(expected);
    }

    @Test
    void thePreviousBalanceIsTheLatestKnownHoweverOld() {
        assertThat(marked(FilingTimeline.of(
                        assets("2020Q4", "500"),
                        report("2023Q4").income("2000=1"),
                        assets("2025Q1", "500000"),
                        assets("2025Q3", "510000"))))
                .containsExactly("2025Q1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"012", "021", "102", "120", "201", "210"})
    void theOrderOfArrivalDoesNotMatter(String order) {
        List<TestFiling> filings =
                List.of(assets("2023Q4", "500"), assets("2024Q4", "510000"), assets("2025Q4", "520"));
        FilingTimeline timeline = new FilingTimeline();
        Map<String, Boolean> published = new TreeMap<>();
        order.chars()
                .forEach(at -> timeline.file(filings.get(at - '0'))
                        .assessments()
                        .forEach(each -> published.put(each.period().toString(), each.hasSuspectUnit())));
        assertThat(published.values()).containsExactly(false, true, true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void correctingOrWithdrawingTheEarlierReportClearsTheLaterOne(boolean withdrawn) {
        FilingTimeline timeline = FilingTimeline.of(assets("2024Q4", "510000"));
        assertThat(timeline.file(assets("2025Q4", "520")).company().share().suspectUnit())
                .isTrue();

        FilingResult result =
                timeline.file((withdrawn ? report("2024Q4").withdrawn() : assets("2024Q4", "510")).revision(1));

        assertThat(result.assessments()).last().matches(each -> each.period().year() == 2025 && !each.hasSuspectUnit());
        assertThat(result.company().share().suspectUnit()).isFalse();
    }
}
