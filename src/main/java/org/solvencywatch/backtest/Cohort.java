package org.solvencywatch.backtest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.backtest.fit.TrainingCompany;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.Assessment;

/** The companies that had a balance for the period and were not yet in court, with each predictor's score. */
public final class Cohort {
    static final int DECILES = 10;

    /** Counts of the companies left out, by reason, and of the cases whose company has no balance for the period. */
    public record LeftOut(int noBalance, int inCourtBefore, int otherKind, long casesWithoutBalance) {}

    /** A company's scores, with NaN for those that it lacks. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared; boxing would not fit a country.
    private record Row(TrainingCompany company, double[] scores, BitSet flagged, double chance12m) {}

    private final CourtOutcomes outcomes;
    private final Rules rules;
    private final List<Row> rows = new ArrayList<>();
    private final LeftOut leftOut;
    private final int[] deciles;

    /** Companies come in the order of their ids, so that the order of the input changes nothing. */
    public Cohort(
            List<CompanyId> companies,
            Function<CompanyId, AssessedHistory> histories,
            CourtOutcomes outcomes,
            Rules rules) {
        this.outcomes = outcomes;
        this.rules = rules;
        int noBalance = 0;
        int before = 0;
        int otherKind = 0;
        for (CompanyId company : companies) {
            Assessment assessment = histories.apply(company).assessIfFiled(outcomes.asOf());
            CourtOutcomes.CaseStatus fate = outcomes.of(company);
            if (assessment == null || assessment.verdict() == null) {
                noBalance++;
            } else if (fate == CourtOutcomes.CaseStatus.BEFORE) {
                before++;
            } else if (fate == CourtOutcomes.CaseStatus.OTHER_KIND) {
                otherKind++;
            } else {
                rows.add(row(assessment, outcomes.caseMonth(company)));
            }
        }
        leftOut = new LeftOut(noBalance, before, otherKind, outcomes.cases() - cases());
        deciles = deciles(column(Predictor.ASSETS));
    }

    private static Row row(Assessment assessment, int caseMonth) {
        double[] scores = new double[Predictor.ALL.size()];
        BitSet flagged = new BitSet();
        for (int i = 0; i < scores.length; i++) {
            Predictor.Prediction opinion = Predictor.ALL.get(i).opinion().apply(assessment);
            // Adding zero turns a negative zero into the ordinary one, which sorts apart from it.
            scores[i] = opinion == null ? Double.NaN : opinion.score() + 0.0;
            flagged.set(i, opinion != null && opinion.flagged());
        }
        Double chance12m = requireNonNull(assessment.diagnosis().priority()).probability12m();
        return new Row(
                TrainingCompany.of(assessment.accounts(), caseMonth),
                scores,
                flagged,
                chance12m == null ? Double.NaN : chance12m);
    }

    /** Equal sizes share a decile. */
    private static int[] deciles(double[] assets) {
        double[] sorted = assets.clone();
        Arrays.sort(sorted);
        return Arrays.stream(assets)
                .mapToInt(size -> (int) ((long) RocAuc.countBelow(sorted, size) * DECILES / assets.length))
                .toArray();
    }

    public int size() {
        return rows.size();
    }

    public int cases() {
        return casesAmong(all());
    }

    public LeftOut leftOut() {
        return leftOut;
    }

    CourtOutcomes outcomes() {
        return outcomes;
    }

    Rules rules() {
        return rules;
    }

    int[] all() {
        return IntStream.range(0, size()).toArray();
    }

    boolean isCase(int company) {
        return rows.get(company).company().isCase();
    }

    boolean isCaseWithin(int company, int months) {
        return rows.get(company).company().isCaseWithin(months);
    }

    int casesAmong(int[] companies) {
        return (int) Arrays.stream(companies).filter(this::isCase).count();
    }

    /** The companies split by the decile of their assets in the whole cohort, the smallest first. */
    List<int[]> bySize(int[] companies) {
        return IntStream.range(0, DECILES)
                .mapToObj(decile -> Arrays.stream(companies)
                        .filter(i -> deciles[i] == decile)
                        .toArray())
                .toList();
    }

    PredictorScores scores(Predictor predictor) {
        if (predictor.group() == Predictor.Group.RANKING) {
            return PredictorScores.ranked(column(predictor));
        }
        int at = Predictor.ALL.indexOf(predictor);
        BitSet flagged = new BitSet();
        IntStream.range(0, size()).filter(i -> rows.get(i).flagged().get(at)).forEach(flagged::set);
        return new PredictorScores(column(predictor), flagged);
    }

    double[] column(Predictor predictor) {
        int at = Predictor.ALL.indexOf(predictor);
        return rows.stream().mapToDouble(row -> row.scores()[at]).toArray();
    }

    /** The twelve-month chances of the priority in force; all NaN where it gives none. */
    double[] chances12m() {
        return rows.stream().mapToDouble(Row::chance12m).toArray();
    }

    List<TrainingCompany> training() {
        return rows.stream().map(Row::company).toList();
    }
}
