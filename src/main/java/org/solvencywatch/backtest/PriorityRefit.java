package org.solvencywatch.backtest;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.solvencywatch.analysis.priority.file.ModelFileWriter;
import org.solvencywatch.analysis.scoring.LogisticFunction;
import org.solvencywatch.backtest.fit.CrossValidation;
import org.solvencywatch.backtest.fit.PriorityModelFitter;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;

/**
 * One form of the priority, cross-validated on a cohort.
 *
 * @param places each company's rank within its own fold, 0 to 1. Comparing chances across folds would understate the
 *     AUC, because each fold's model has its own scale
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; boxing would not fit a country.
record PriorityRefit(ModelForm form, CrossValidation unseen, double[] places, PredictorMetrics measured) {
    static PriorityRefit of(ModelForm form, Cohort cohort, PredictorMetrics.Baseline onAll) {
        CrossValidation unseen = CrossValidation.of(form.fitter(), cohort.training());
        double[] places = new double[cohort.size()];
        for (int[] members : unseen.folds()) {
            double[] predicted =
                    Arrays.stream(members).mapToDouble(i -> unseen.logOdds()[i]).toArray();
            double[] placed = RocAuc.sharesBelow(predicted, predicted);
            for (int k = 0; k < members.length; k++) {
                places[members[k]] = placed[k];
            }
        }
        return new PriorityRefit(
                form,
                unseen,
                places,
                PredictorMetrics.of(
                        Backtest.CROSS_VALIDATED,
                        Predictor.Group.RANKING,
                        PredictorScores.ranked(places),
                        cohort,
                        onAll));
    }

    static double[] chances(CrossValidation unseen) {
        return Arrays.stream(unseen.logOdds())
                .map(LogisticFunction::probability)
                .toArray();
    }

    double auc() {
        return requireNonNull(measured.auc()).value();
    }

    /** The form fitted on the whole cohort. Equal inputs give equal bytes. */
    String modelFile(Cohort cohort) {
        CourtOutcomes outcomes = cohort.outcomes();
        return ModelFileWriter.write(
                PriorityModelFitter.fit(form.fitter(), cohort.training(), unseen, outcomes.horizonMonths()),
                List.of(
                        "Fitted on the " + outcomes.asOf() + " statements of " + NumberText.count(cohort.size())
                                + " companies, with " + NumberText.count(cohort.cases()) + " cases up to "
                                + outcomes.until() + ".",
                        "Cross-validated AUC "
                                + EstimateFormat.area(measured.auc()).in(Language.EN) + "; within size deciles "
                                + EstimateFormat.area(measured.aucWithinSize()).in(Language.EN) + "."));
    }
}
