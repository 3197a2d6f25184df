package org.solvencywatch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.monitor.Assessment;

/** What must be true of the diagnosis of any figures at all. */
public final class DiagnosisInvariants {
    private static final List<String> OVER_CLOSING_EQUITY = List.of(
            "financial_dependence",
            "financial_risk",
            "equity_mobility",
            "permanent_asset_index",
            "net_to_equity",
            "cash_flow_to_equity");

    private DiagnosisInvariants() {}

    public static void check(Assessment assessment) {
        String key = assessment.company() + " " + assessment.period();
        PeriodDiagnosis diagnosis = assessment.diagnosis();
        List<Double> numbers = new ArrayList<>(diagnosis.ratios().values());
        for (ModelScore score : diagnosis.models().values()) {
            numbers.addAll(score.factors().values());
            numbers.addAll(Arrays.asList(score.score(), score.probability()));
            assertThat((score.score() == null) == (score.missing() != null)
                            && (score.score() == null) == (score.zone() == null))
                    .as(key)
                    .isTrue();
        }
        for (AssignedClass grade : diagnosis.classes().values()) {
            numbers.addAll(grade.figures().values());
            numbers.add(grade.score());
            assertThat((grade.label() == null) == (grade.missing() != null))
                    .as(key)
                    .isTrue();
        }
        diagnosis
                .signals()
                .forEach(raised -> numbers.addAll(raised.trigger().figures().values()));
        assertThat(numbers.stream()
                        .filter(number -> number != null && !Double.isFinite(number))
                        .count())
                .as(key)
                .isZero();
        checkPriorityAndRecovery(key, assessment);
        if (diagnosis.ratios().getOrDefault("p4", 0.0) < 0) {
            checkNegativeEquity(key, diagnosis);
        }
    }

    private static void checkPriorityAndRecovery(String key, Assessment assessment) {
        Priority priority = assessment.diagnosis().priority();
        CreditorRecovery recovery = assessment.diagnosis().recovery();
        boolean hasBalance = assessment.level() != Level.UNKNOWN;
        assertThat(priority != null).as(key).isEqualTo(hasBalance);
        assertThat(recovery != null).as(key).isEqualTo(hasBalance && assessment.standing() != Standing.NONE);
        assertThat(assessment.wayOut() != null).as(key).isEqualTo(recovery != null);
        if (priority != null) {
            assertThat(priority.probability()).as(key).isStrictlyBetween(0.0, 1.0);
            assertThat(priority.drivers()).as(key).hasSize(4);
        }
        if (recovery != null) {
            assertThat(recovery.available())
                    .as(key)
                    .isBetween(0L, Math.max(0, assessment.accounts().balance().assets()));
        }
    }

    private static void checkNegativeEquity(String key, PeriodDiagnosis diagnosis) {
        Map<String, Double> ratios = diagnosis.ratios();
        assertThat(ratios.keySet()).as(key).doesNotContainAnyElementsOf(OVER_CLOSING_EQUITY);
        assertThat(ratios.getOrDefault("autonomy", -1.0)).as(key).isNegative();
        assertThat(ratios.getOrDefault("capitalised_independence", -1.0))
                .as(key)
                .isNegative();
        if (diagnosis.netResult() != null && diagnosis.netResult() < 0) {
            assertThat(ratios.getOrDefault("return_on_equity", -1.0)).as(key).isNegative();
        }
        assertThat(diagnosis.models().get("r_model").score()).as(key).isNull();
        Map<String, Double> points = diagnosis.classes().get("borrower").figures();
        assertThat(points.getOrDefault("autonomy", 0.0)
                        + points.getOrDefault("debt_to_equity", 0.0)
                        + points.getOrDefault("equity_mobility", 0.0))
                .as(key)
                .isZero();
        assertThat(diagnosis.classes().get("industry").figures().getOrDefault("debt_to_equity", 3.0))
                .as(key)
                .isEqualTo(3);
    }
}
