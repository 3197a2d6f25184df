package org.solvencywatch.analysis.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.FilingTimeline;

class CreditorRecoveryTest {
    private static final String BALANCE =
            "1000=100 1010=1000 1035=50 1100=200 1125=400 1040=100 1165=30 1190=20 1615=3000 1420=-1100";

    private static CreditorRecovery of(String balance, Map<String, String> rules) {
        FilingTimeline company = new FilingTimeline(RuleCatalogue.rules(rules));
        company.file(report("2025Q4").closing(balance).income(LOSS));
        return company.diagnosis().recovery();
    }

    @Test
    void eachClassTakesItsHaircutAndTheCostsComeOffTheProceeds() {
        CreditorRecovery recovery = of(BALANCE, Map.of());

        assertThat(recovery.lots().stream().map(lot -> lot.assets().id() + " " + lot.proceeds() / 1000))
                .containsExactly(
                        "fixed_assets 500",
                        "intangibles 10",
                        "investments 20",
                        "stock 90",
                        "receivables 200",
                        "cash 30",
                        "other 2");
        assertThat(recovery.available()).isEqualTo(724_200);
        assertThat(recovery.rate()).isCloseTo(0.2414, within(1e-12));
        assertThat(recovery.message().in(Language.EN)).contains("24.1%", "assumptions stated in the rules");
    }

    @Test
    void theRulesSetTheAssumptions() {
        assertThat(of(BALANCE, Map.of("recovery.haircut.fixed_assets", "0.1", "recovery.costs", "0"))
                        .available())
                .isEqualTo(1_252_000);
    }

    @Test
    void creditorsGetNoMoreThanTheyAreOwed() {
        assertThat(of("1010=9000 1165=1 1615=10 1420=8991", Map.of()).rate()).isEqualTo(1);
    }

    @Test
    void aFaultyBalanceFetchesNoMoreThanItsTotalAndNoLessThanNothing() {
        assertThat(of("1165=900 1195=100 1300=100 1615=500", Map.of()).proceeds())
                .isEqualTo(100_000);
        assertThat(of("1165=-50 1615=500", Map.of()).rate()).isZero();
    }

    @Test
    void aCompanyInGoodStandingHasNone() {
        assertThat(of(SOUND, Map.of())).isNull();
    }
}
