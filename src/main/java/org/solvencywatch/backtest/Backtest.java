package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.models.BankruptcyModel;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.scoring.LogisticFunction;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.backtest.fit.CrossValidation;
import org.solvencywatch.backtest.fit.LinearFitter;

/** Measures every predictor on a cohort, and holds the results. */
public final class Backtest {
    public static final int MIN_CASES_TO_FIT = CrossValidation.FOLDS;

    static final String CROSS_VALIDATED = "priority_cv";
    static final String PRIORITY_12M = "priority_12m";
    static final String BASELINE = "liabilities_cv";

    /** By how much a priority's AUC exceeds that of liabilities alone. */
    record Lead(
            String id,
            @Nullable IntervalEstimate auc,
            @Nullable IntervalEstimate aucWithinSize) {}

    /** One tenth of the companies by assets, with the AUC of the headline priority and of liabilities in it. */
    record Decile(
            int decile,
            double assetsUpTo,
            int companies,
            int cases,
            @Nullable IntervalEstimate auc,
            @Nullable IntervalEstimate liabilitiesAuc) {}

    final Cohort cohort;
    final List<PredictorMetrics> measures = new ArrayList<>();
    final List<Calibration> calibrations = new ArrayList<>();
    final List<Decile> deciles = new ArrayList<>();

    /** Empty where the cases span under twelve months, or none came within them. */
    final List<TwelveMonthMetrics> twelveMonths = new ArrayList<>();

    /** The best first, and the simpler of two that tie; empty if there are too few cases to fit. */
    final List<PriorityRefit> refits;

    /** The lead of the cross-validated priority, or of the one in force if there are too few cases to fit. */
    final Lead lead;

    /** The cohort must have a company with a case and one without. Of {@code forms}, the best is the headline. */
    public Backtest(Cohort cohort, List<ModelForm> forms) {
        this.cohort = cohort;
        PredictorMetrics.Baseline onAll = PredictorMetrics.Baseline.on(cohort.all(), cohort);
        double[] headline = cohort.column(Predictor.PRIORITY);
        calibrations.add(Calibration.of(Predictor.PRIORITY.id(), headline, cohort::isCase));
        refits = !canFit(cohort)
                ? List.of()
                : forms.stream()
                        .map(form -> PriorityRefit.of(form, cohort, onAll))
                        .sorted(Comparator.comparingDouble(PriorityRefit::auc)
                                .reversed()
                                .thenComparing(PriorityRefit::form))
                        .toList();
        if (!refits.isEmpty()) {
            PriorityRefit best = refits.get(0);
            headline = best.places();
            measures.add(best.measured());
            calibrations.add(0, Calibration.of(CROSS_VALIDATED, PriorityRefit.chances(best.unseen()), cohort::isCase));
            CrossValidation baseline = CrossValidation.of(LinearFitter.LIABILITIES_ALONE, cohort.training());
            calibrations.add(Calibration.of(BASELINE, PriorityRefit.chances(baseline), cohort::isCase));
        }
        Predictor.ALL.forEach(
                each -> measures.add(PredictorMetrics.of(each.id(), each.group(), cohort.scores(each), cohort, onAll)));
        BankruptcyModels.ALL.stream().filter(BankruptcyModel::logistic).forEach(this::calibrate);
        lead = compareWithLiabilities(headline);
        measureTwelveMonths();
    }

    private void measureTwelveMonths() {
        IntPredicate isCase = i -> cohort.isCaseWithin(i, PriorityModel.YEAR);
        if (cohort.outcomes().horizonMonths() < PriorityModel.YEAR
                || Arrays.stream(cohort.all()).noneMatch(isCase)) {
            return;
        }
        if (!refits.isEmpty()) {
            twelveMonths.add(
                    TwelveMonthMetrics.of(CROSS_VALIDATED, refits.get(0).places(), cohort));
        }
        for (Predictor each : List.of(Predictor.PRIORITY, Predictor.LIABILITIES)) {
            twelveMonths.add(TwelveMonthMetrics.of(each.id(), cohort.column(each), cohort));
        }
        if (cohort.rules().priority().horizonMonths() >= PriorityModel.YEAR) {
            calibrations.add(Calibration.of(PRIORITY_12M, cohort.chances12m(), isCase));
        }
    }

    private void calibrate(BankruptcyModel model) {
        Predictor predictor = Predictor.ALL.stream()
                .filter(each -> each.id().equals(model.id()))
                .findFirst()
                .orElseThrow();
        if (measure(model.id()).scored() > 0) {
            double[] chances = Arrays.stream(cohort.column(predictor))
                    .map(LogisticFunction::probability)
                    .toArray();
            calibrations.add(Calibration.of(model.id(), chances, cohort::isCase));
        }
    }

    private Lead compareWithLiabilities(double[] priority) {
        double[] liabilities = cohort.column(Predictor.LIABILITIES);
        double[] assets = cohort.column(Predictor.ASSETS);
        int[] all = cohort.all();
        List<int[]> bySize = cohort.bySize(all);
        for (int decile = 0; decile < bySize.size(); decile++) {
            int[] members = bySize.get(decile);
            if (members.length > 0) {
                deciles.add(new Decile(
                        decile + 1,
                        Arrays.stream(members).mapToDouble(i -> assets[i]).max().orElseThrow(),
                        members.length,
                        cohort.casesAmong(members),
                        RocAuc.area(priority, cohort::isCase, List.of(members)),
                        RocAuc.area(liabilities, cohort::isCase, List.of(members))));
            }
        }
        return new Lead(
                headline().id(),
                RocAuc.lead(priority, liabilities, cohort::isCase, List.of(all)),
                RocAuc.lead(priority, liabilities, cohort::isCase, bySize));
    }

    /** Every fold needs a company with a case and one without. */
    public static boolean canFit(Cohort cohort) {
        return Math.min(cohort.cases(), cohort.size() - cohort.cases()) >= MIN_CASES_TO_FIT;
    }

    PredictorMetrics headline() {
        return measures.get(0);
    }

    PredictorMetrics measure(String id) {
        return measures.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The best form, fitted on the whole cohort, where {@link #canFit}. */
    public String modelFile() {
        return refits.get(0).modelFile(cohort);
    }
}
