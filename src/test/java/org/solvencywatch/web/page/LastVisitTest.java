package org.solvencywatch.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LastVisitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''        | 1 |
            nonsense  | 1 |
            -2000     | 1 |
            1000-2000 | 3 | 1000
            1000-2000 | 5 | 2000
            -2000     | 5 | 2000
            """)
    void onlyAPauseOfHoursStartsANewVisit(String cookie, int hoursLater, Long since) {
        assertThat(LastVisit.parse(cookie, Instant.EPOCH.plus(Duration.ofHours(hoursLater)))
                        .previous())
                .isEqualTo(since == null ? null : Instant.ofEpochMilli(since));
    }
}
