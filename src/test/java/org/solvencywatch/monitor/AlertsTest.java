package org.solvencywatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.solvencywatch.testing.Filings.LOSS;
import static org.solvencywatch.testing.Filings.PROFIT;
import static org.solvencywatch.testing.Filings.SHORT;
import static org.solvencywatch.testing.Filings.SOUND;
import static org.solvencywatch.testing.Filings.UNCOVERED;
import static org.solvencywatch.testing.Filings.WEAK;
import static org.solvencywatch.testing.Filings.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.testing.Json;
import org.solvencywatch.testing.Timeline;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.PlainJson;

class AlertsTest {
    private final Timeline company = new Timeline();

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
        Update update = company.file(report("2025Q1").revision(1).withdrawn());
        JsonNode alert = PlainJson.of(Events.of(update.alerts().get(0), Language.EN));
        assertThat(Json.fields(List.of(alert), "kind", "cause", "period", "pp", "kp", "liabilities", "company_name"))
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
                        "ТОВ «Вербіон» (99000011) is critical after its report for 2025Q1. Signs of critical insolvency: "
                                + "Пп -90 < 0, and Пп -90 < 0 on 2025-01-01; Кп 1.050 < 1.5; Кз 0.048 < 0.1. Liabilities 100. Amounts are in thousands of hryvnias. Priority 0.")
                .endsWith("%: the fitted chance of a court case within 47 months.");
    }

    @Test
    void aFilingIsNotBlamedForWhatNewRulesDid() {
        Update first = company.file(report("2025Q1").closing(WEAK).opening(SHORT));
        Monitor lenient = new Monitor(Catalogue.rules(Map.of("level.coverage", "1")));
        Update next = lenient.apply(
                first.company(),
                period -> first.file(),
                report("2025Q2").closing(UNCOVERED).admitted());
        assertThat(next.alerts())
                .extracting(Alert::sequence, Alert::kind, Alert::cause)
                .containsExactly(
                        tuple(2L, Alert.Kind.RETRACTED, Alert.Cause.RULES_CHANGED),
                        tuple(3L, Alert.Kind.RAISED, Alert.Cause.NEW_PERIOD));
        assertThat(next.assessments()).extracting(Assessment::level).containsExactly(Level.CURRENT, Level.CRITICAL);
    }
}
