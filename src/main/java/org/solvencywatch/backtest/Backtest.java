package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Logistic;
import org.solvencywatch.analysis.models.Model;
import org.solvencywatch.analysis.models.Models;
import org.solvencywatch.analysis.priority.ModelFile;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Numbers;

/** Everything that was measured on a cohort. */
public final class Backtest {
    public static final int LEAST_CASES_TO_FIT = Refit.FOLDS;

    static final String CROSS_VALIDATED = "priority_cv";
    static final String BASELINE = "liabilities_cv";

    /** By how much a priority's AUC exceeds that of liabilities alone. */
    record Lead(String id, @Nullable Estimate auc, @Nullable Estimate aucWithinSize) {}

    /** One tenth of the companies by assets, with the AUC of the headline priority and of liabilities in it. */
    record Decile(
            int decile,
            double assetsUpTo,
            int companies,
            int cases,
            @Nullable Estimate auc,
            @Nullable Estimate liabilitiesAuc) {}

    final Cohort cohort;
    final List<Measure> measures = new ArrayList<>();
    final List<Calibration> calibrations = new ArrayList<>();
    final List<Decile> deciles = new ArrayList<>();

    /** Of the cross-validated priority, or of the one in force where there are too few cases for that. */
    final Lead lead;

    /** The cohort must have a company with a case and one without. */
    public Backtest(Cohort cohort) {
        this.cohort = cohort;
        Measure.Baseline onAll = Measure.Baseline.on(cohort.all(), cohort);
        double[] headline = cohort.column(Predictor.PRIORITY);
        calibrations.add(Calibration.of(Predictor.PRIORITY.id(), headline, cohort));
        if (canFit()) {
            Refit.Unseen unseen = Refit.ofPriority(cohort).crossValidated();
            headline = unseen.places();
            measures.add(Measure.of(CROSS_VALIDATED, Predictor.Group.RANKING, Scores.ranked(headline), cohort, onAll));
            calibrations.add(0, Calibration.of(CROSS_VALIDATED, unseen.chances(), cohort));
            calibrations.add(Calibration.of(
                    BASELINE, Refit.ofLiabilities(cohort).crossValidated().chances(), cohort));
        }
        Predictor.ALL.forEach(
                each -> measures.add(Measure.of(each.id(), each.group(), cohort.scores(each), cohort, onAll)));
        Models.ALL.stream().filter(Model::logistic).forEach(this::calibrate);
        lead = compareWithLiabilities(headline);
    }

    private void calibrate(Model model) {
        Predictor predictor = Predictor.ALL.stream()
                .filter(each -> each.id().equals(model.id()))
                .findFirst()
                .orElseThrow();
        if (measure(model.id()).scored() > 0) {
            double[] chances = Arrays.stream(cohort.column(predictor))
                    .map(Logistic::chance)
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
                        Roc.area(priority, cohort::isCase, List.of(members)),
                        Roc.area(liabilities, cohort::isCase, List.of(members))));
            }
        }
        return new Lead(
                headline().id(),
                Roc.lead(priority, liabilities, cohort::isCase, List.of(all)),
                Roc.lead(priority, liabilities, cohort::isCase, bySize));
    }

    public boolean canFit() {
        return Refit.isPossible(cohort);
    }

    Measure headline() {
        return measures.get(0);
    }

    Measure measure(String id) {
        return measures.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The priority refitted on the whole cohort, where {@link #canFit}. Equal inputs give equal bytes. */
    public String modelFile() {
        Outcomes outcomes = cohort.outcomes();
        Measure measured = measure(CROSS_VALIDATED);
        return ModelFile.write(
                Refit.ofPriority(cohort).onAll(),
                List.of(
                        "Fitted on the " + outcomes.asOf() + " statements of " + Numbers.count(cohort.size())
                                + " companies, with " + Numbers.count(cohort.cases()) + " cases up to "
                                + outcomes.until() + ".",
                        "Cross-validated AUC " + Shown.area(measured.auc()).in(Language.EN) + "; within size deciles "
                                + Shown.area(measured.aucWithinSize()).in(Language.EN) + "."));
    }
}
