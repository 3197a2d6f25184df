package org.solvencywatch.analysis.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;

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
            model.lis.zones              | 1 2       | not a number
            model.taffler.zones          | 0.2       | not 2 numbers
            model.taffler.zones          | 0.3 0.2   | not in ascending order
            model.ohlson.divisor         | 30000     | unknown key
            model.ohlson.divisor.25      | 30000     | unknown key
            model.ohlson.divisor.2025    | 0         | outside 0.000001 to
            signal.filed_late.enabled    | yes       | not true or false
            """)
    void aBadRuleIsNamedWithItsCause(String key, String value, String cause) {
        assertThatThrownBy(() -> RuleCatalogue.rules(Map.of(key, value)))
                .hasMessageStartingWith(key + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void theVersionFollowsTheValuesNotTheirSpelling() {
        assertThat(RuleCatalogue.rules(Map.of("level.coverage", "1.50")).version())
                .isEqualTo(RuleCatalogue.DEFAULTS.version());
        assertThat(RuleCatalogue.rules(Map.of("level.coverage", "1.51")).version())
                .isNotEqualTo(RuleCatalogue.DEFAULTS.version());
    }
}
