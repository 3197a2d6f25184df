package org.solvencywatch.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.rules.Rules;

class RulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            level.coverge                | 1.5       | unknown key
            level.coverage               | 1,5       | not a number
            level.coverage               | NaN       | not a number
            level.coverage               | -1        | outside 0 to 100
            level.own_funds              | 0.1234567 | over 6 decimals
            level.supercritical_coverage | 2         | above level.coverage
            outlook.restored_quarters    | 2.5       | not a whole number
            """)
    void aBadRuleIsNamedWithItsCause(String key, String value, String cause) {
        assertThatThrownBy(() -> Rules.of(Map.of(key, value)))
                .hasMessageStartingWith(key + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void theVersionFollowsTheValuesNotTheirSpelling() {
        assertThat(Rules.of(Map.of("level.coverage", "1.50")).version())
                .isEqualTo(Rules.defaults().version());
        assertThat(Rules.of(Map.of("level.coverage", "1.51")).version())
                .isNotEqualTo(Rules.defaults().version());
    }
}
