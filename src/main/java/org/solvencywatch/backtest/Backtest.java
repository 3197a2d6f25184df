package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.LogisticFunction;
import org.solvencywatch.analysis.i18n.Language;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.models.BankruptcyModel;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.priority.PriorityModelFile;

/** Measures every predictor on a cohort, and holds the results. */
public final class Backtest {
    public static final int MIN_CASES_TO_FIT = PriorityFitter.FOLDS;

    static final String CROSS_VALIDATED = "priority_cv";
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

    /** The lead of the cross-validated priority, or of the one in force if there are too few cases to fit. */
    final Lead lead;

    /** The cohort must have a company with a case and one without. */
    public Backtest(Cohort cohort) {
        this.cohort = cohort;
        PredictorMetrics.Baseline onAll = PredictorMetrics.Baseline.on(cohort.all(), cohort);
        double[] headline = cohort.column(Predictor.PRIORITY);
        calibrations.add(Calibration.of(Predictor.PRIORITY.id(), headline, cohort));
        if (canFit()) {
            PriorityFitter.OutOfFold unseen = PriorityFitter.ofPriority(cohort).crossValidated();
            headline = unseen.places();
            measures.add(PredictorMetrics.of(
                    CROSS_VALIDATED, Predictor.Group.RANKING, PredictorScores.ranked(headline), cohort, onAll));
            calibrations.add(0, Calibration.of(CROSS_VALIDATED, unseen.chances(), cohort));
            calibrations.add(Calibration.of(
                    BASELINE,
                    PriorityFitter.ofLiabilities(cohort).crossValidated().chances(),
                    cohort));
        }
        Predictor.ALL.forEach(
                each -> measures.add(PredictorMetrics.of(each.id(), each.group(), cohort.scores(each), cohort, onAll)));
        BankruptcyModels.ALL.stream().filter(BankruptcyModel::logistic).forEach(this::calibrate);
        lead = compareWithLiabilities(headline);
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
            calibrations.add(Calibration.of(model.id(), chances, cohort));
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

    public boolean canFit() {
        return PriorityFitter.isPossible(cohort);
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

    /** The priority refitted on the whole cohort, where {@link #canFit}. Equal inputs give equal bytes. */
    public String modelFile() {
        CourtOutcomes outcomes = cohort.outcomes();
        PredictorMetrics measured = measure(CROSS_VALIDATED);
        return PriorityModelFile.write(
                PriorityFitter.ofPriority(cohort).onAll(),
                List.of(
                        "Fitted on the " + outcomes.asOf() + " statements of " + NumberText.count(cohort.size())
                                + " companies, with " + NumberText.count(cohort.cases()) + " cases up to "
                                + outcomes.until() + ".",
                        "Cross-validated AUC "
                                + EstimateFormat.area(measured.auc()).in(Language.EN) + "; within size deciles "
                                + EstimateFormat.area(measured.aucWithinSize()).in(Language.EN) + "."));
    }
}
