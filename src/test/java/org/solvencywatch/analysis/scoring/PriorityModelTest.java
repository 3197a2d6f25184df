package org.solvencywatch.analysis.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorityModelTest {
    private static final LinearModel ANY = new LinearModel(0, List.of(), List.of());

    /** At log-odds of 0, the chance over the whole horizon is a half. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            fitted                         | 47 | -1.0986123 | 0.25
            never above the whole chance   | 47 | 2          | 0.5
            spread evenly where not fitted | 24 |            | 0.2928932
            the horizon is a year          | 12 |            | 0.5
            """)
    void theChanceWithinTwelveMonths(String story, int horizon, Double intercept, double expected) {
        var fitted = intercept == null ? null : new PriorityModel.TwelveMonthCalibration(intercept, 1.1);

        assertThat(new PriorityModel(horizon, ANY, fitted, null).probability12m(0))
                .isCloseTo(expected, within(1e-7));
    }

    @Test
    void aShorterHorizonSaysNothingOfTwelveMonths() {
        assertThat(new PriorityModel(11, ANY, null, null).probability12m(0)).isNull();
    }
}
