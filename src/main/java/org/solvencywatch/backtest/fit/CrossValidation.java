package org.solvencywatch.backtest.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.scoring.LogOddsModel;

/**
 * Each company's log-odds from the model that was fitted without its fold.
 *
 * @param folds the places of each fold's companies
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; boxing would not fit a country.
public record CrossValidation(double[] logOdds, List<int[]> folds) {
    public static final int FOLDS = 10;

    private static final long SEED = 1;

    /** Each fit holds a copy of the data, so more threads would need more memory. */
    private static final int FITS_AT_ONCE = 2;

    public static CrossValidation of(RankingFitter fitter, List<TrainingCompany> companies) {
        int[] foldOf = assign(companies);
        List<int[]> folds = IntStream.range(0, FOLDS)
                .mapToObj(fold -> IntStream.range(0, foldOf.length)
                        .filter(i -> foldOf[i] == fold)
                        .toArray())
                .toList();
        double[] logOdds = new double[foldOf.length];
        for (int first = 0; first < FOLDS; first += FITS_AT_ONCE) {
            IntStream.range(first, first + FITS_AT_ONCE).parallel().forEach(fold -> {
                LogOddsModel model = fitter.fit(IntStream.range(0, foldOf.length)
                        .filter(i -> foldOf[i] != fold)
                        .mapToObj(companies::get)
                        .toList());
                for (int i : folds.get(fold)) {
                    logOdds[i] = fitter.logOdds(model, companies.get(i));
                }
            });
        }
        return new CrossValidation(logOdds, folds);
    }

    /** Stratified: cases and other companies are each spread evenly. */
    private static int[] assign(List<TrainingCompany> companies) {
        List<Integer> order =
                IntStream.range(0, companies.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, new Random(SEED));
        order.sort(Comparator.comparing(i -> companies.get(i).isCase()));
        int[] folds = new int[order.size()];
        IntStream.range(0, folds.length).forEach(place -> folds[order.get(place)] = place % FOLDS);
        return folds;
    }
}
