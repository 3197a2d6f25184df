package org.solvencywatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.UNCOVERED;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

class AlertsTest {
    private final FilingTimeline company = new FilingTimeline();

    @Test
    void slidesStaysSupercriticalIntoTheNewYearAndRecovers() {
        assertThat(company.alertsOn(report("2024Q2").closing(SHORT))).isEmpty();
        assertThat(company.alertsOn(report("2024Q3").closing(WEAK))).isEqualTo("RAISED CRITICAL NEW_PERIOD 2024Q3");
        assertThat(company.alertsOn(report("2024Q4").closing(UNCOVERED))).isEmpty();
        assertThat(company.alertsOn(report("2024Q4").income(LOSS)))
                .isEqualTo("ESCALATED SUPERCRITICAL NEW_PERIOD 2024Q4");
        assertThat(company.alertsOn(report("2025Q1").closing(UNCOVERED).income(PROFIT)))
                .isEmpty();
        assertThat(company.latest().level()).isEqualTo(Level.CRITICAL);
        assertThat(company.alertsOn(report("2025Q2").closing(WEAK))).isEqualTo("EASED CRITICAL NEW_PERIOD 2025Q2");
        assertThat(company.alertsOn(report("2025Q3").closing(UNCOVERED)))
                .as("once ended, it does not come back")
                .isEmpty();
        assertThat(company.alertsOn(report("2025Q4").closing(SOUND))).isEqualTo("RESOLVED NONE NEW_PERIOD 2025Q4");
    }

    @Test
    void onlyAnAnnualProfitEndsAnUncoveredCompanysSupercriticalStanding() {
        company.file(report("2023Q4").closing(UNCOVERED).income(LOSS));
        assertThat(company.alertsOn(report("2024Q4").closing(UNCOVERED))).isEmpty();
        assertThat(company.alertsOn(report("2024Q4").income(PROFIT))).isEqualTo("EASED CRITICAL NEW_PERIOD 2024Q4");
    }

    @Test
    void aLateFilingCanRaiseOrRetract() {
        company.file(report("2025Q3").closing(WEAK).opening(SOUND));
        assertThat(company.alertsOn(report("2025Q1").closing(SHORT))).isEqualTo("RAISED CRITICAL LATE_FILING 2025Q3");
        assertThat(company.alertsOn(report("2025Q2").closing(SOUND))).isEqualTo("RETRACTED NONE LATE_FILING 2025Q3");
    }

    @Test
    void aBadOldYearDoesNotAlertOnACompanyThatIsSoundNow() {
        company.file(report("2025Q2").closing(SOUND));
        assertThat(company.alertsOn(report("2022Q4").closing(UNCOVERED).income(LOSS)))
                .isEmpty();
    }

    @Test
    void aCorrectionOfAnOldPeriodIsACorrectionNotALateFiling() {
        company.file(report("2025Q1").closing(SHORT));
        company.file(report("2025Q2").closing(WEAK));
        assertThat(company.alertsOn(report("2025Q1").revision(1).closing(SOUND)))
                .isEqualTo("RETRACTED NONE CORRECTION 2025Q2");
    }

    @Test
    void aRevisionThatOnlyAddsAStatementIsNoCorrection() {
        company.file(report("2024Q4").closing(UNCOVERED));
        assertThat(company.alertsOn(
                        report("2024Q4").revision(1).closing(UNCOVERED).income(LOSS)))
                .isEqualTo("RAISED SUPERCRITICAL NEW_PERIOD 2024Q4");
    }

    @Test
    void anEmptyBalanceClearsNothing() {
        company.file(report("2025Q1").closing(WEAK).opening(SHORT));
        assertThat(company.alertsOn(report("2025Q2").closing("").income(PROFIT)))
                .isEmpty();
        assertThat(company.latest().standing()).isEqualTo(Standing.CRITICAL);
    }

    @Test
    void withdrawingTheOnlyReportRetractsWithNoFiguresButTheName() {
        company.file(
                report("2025Q1").named("ТОВ «Вербіон»", "10.71").closing(WEAK).opening(SHORT));
        FilingResult update = company.file(report("2025Q1").revision(1).withdrawn());
        JsonNode alert = EventJson.of(EventMapper.of(update.alerts().get(0), Language.EN));
        assertThat(TestJson.fields(
                        List.of(alert), "kind", "cause", "period", "pp", "kp", "liabilities", "company_name"))
                .containsExactly("RETRACTED WITHDRAWAL null null null null ТОВ «Вербіон»");
        assertThat(update.withdrawn()).isTrue();
        assertThat(update.company().share()).isNull();
    }

    @Test
    void theMessageCanBeActedOn() {
        Alert alert = company.file(report("2025Q1")
                        .named("ТОВ\n«Вербіон»", null)
                        .closing(WEAK)
                        .opening(SHORT))
                .alerts()
                .get(0);
        assertThat(alert.message().in(Language.EN))
                .startsWith(
                        "ТОВ «Вербіон» (99000011) shows signs of critical insolvency after its report for 2025Q1. Signs of critical insolvency: "
                                + "Пп -90 < 0, and Пп -90 < 0 on 2025-01-01; Кп 1.050 < 1.5; Кз 0.048 < 0.1. Liabilities 100. To clear the status would take a debt write-off of UAH 5.5 thousand, or new cash equity of UAH 6.112 thousand. That gives: own working capital ratio (Кз) ≥ 0.1. Пп is net liquid funds, Кп the current ratio, and Кз the own working capital ratio. Amounts are in thousands of hryvnias. Review priority 0.")
                .matches(
                        ".*%: the estimated probability of bankruptcy proceedings within 12 months \\(0\\.\\d+% within 47 months\\)\\.");
    }

    @Test
    void aFilingIsNotBlamedForWhatNewRulesDid() {
        FilingResult first = company.file(report("2025Q1").closing(WEAK).opening(SHORT));
        CompanyMonitor lenient = new CompanyMonitor(RuleCatalogue.rules(Map.of("level.coverage", "1")));
        FilingResult next = lenient.apply(
                first.company(),
                period -> first.storedPeriod(),
                report("2025Q2").closing(UNCOVERED).admitted());
        assertThat(next.alerts())
                .extracting(Alert::sequence, Alert::kind, Alert::cause)
                .containsExactly(
                        tuple(2L, Alert.Kind.RETRACTED, Alert.Cause.RULES_CHANGED),
                        tuple(3L, Alert.Kind.RAISED, Alert.Cause.NEW_PERIOD));
        assertThat(next.assessments()).extracting(Assessment::level).containsExactly(Level.CURRENT, Level.CRITICAL);
    }

    @ParameterizedTest
    @CsvSource({"2024Q4, 18, true", "2024Q4, 19, false", "2021Q4, 18, true"})
    void aStandingThatEndsWithTheAssetsIsNotCalledARecovery(String earlier, int assetsLeft, boolean gone) {
        company.file(report(earlier).closing(TestFiling.UNCOVERED).income(TestFiling.LOSS));
        Alert alert = company.file(report("2025Q4")
                        .closing(TestFiling.balance(0, assetsLeft, assetsLeft, 0))
                        .income(TestFiling.LOSS))
                .alerts()
                .get(0);
        assertThat(alert.kind()).isEqualTo(Alert.Kind.RESOLVED);
        assertThat(alert.message().in(Language.EN))
                .contains(
                        gone
                                ? List.of(
                                        "has lost almost all of its assets",
                                        "Total assets fell from 180 on " + earlier.substring(0, 4) + "-12-31 to 18,")
                                : List.of("no longer shows signs"));
    }
}
