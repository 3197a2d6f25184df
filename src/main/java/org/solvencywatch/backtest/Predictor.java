package org.solvencywatch.backtest;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.BankruptcyModel;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.text.LevelNames;

/** A level, model, signal or ranking to measure against court cases. It gives null where it has no score. */
record Predictor(String id, Text name, Group group, Function<Assessment, @Nullable Prediction> opinion) {
    /** The report has a table for each. */
    enum Group {
        /** They have no threshold, so the top of the list is what they flag. */
        RANKING,
        LEVEL,
        MODEL,
        SIGNAL
    }

    /** A higher score means a greater risk. */
    record Prediction(double score, boolean flagged) {
        static Prediction of(boolean flagged) {
            return new Prediction(flagged ? 1 : 0, flagged);
        }
    }

    private static final List<Level> LEVELS =
            List.of(Level.SOLVENT, Level.CURRENT, Level.CRITICAL, Level.SUPERCRITICAL);

    static final Predictor PRIORITY = ranking(
            "priority",
            Text.of("Priority in force", "Чинний пріоритет"),
            each -> requireNonNull(each.diagnosis().priority()).probability());
    static final Predictor LIABILITIES = ranking(
            "liabilities",
            Text.of("Liabilities", "Зобов’язання"),
            each -> requireNonNull(each.indicators().liabilities()));
    static final Predictor ASSETS = ranking(
            "assets",
            Text.of("Assets", "Активи"),
            each -> requireNonNull(each.indicators().assets()));

    /** The alert itself: it flags by the standing, and ranks by the level. */
    static final Predictor STATUTORY = new Predictor(
            "statutory_tests",
            Text.of("Statutory tests", "Нормативні тести"),
            Group.LEVEL,
            each -> new Prediction(LEVELS.indexOf(each.level()), each.standing() != Standing.NONE));

    static final List<Predictor> ALL = Stream.of(
                    Stream.of(PRIORITY, LIABILITIES, ASSETS, STATUTORY),
                    LEVELS.stream().map(Predictor::of),
                    BankruptcyModels.ALL.stream().map(Predictor::of),
                    Signals.OF_A_PERIOD.stream().map(Predictor::of))
            .flatMap(group -> group)
            .toList();

    /** The name of anything that a backtest measures: a predictor, or a figure derived from one. */
    static Text nameOf(String id) {
        return switch (id) {
            case Backtest.CROSS_VALIDATED ->
                Text.of("Priority, cross-validated", "Пріоритет за перехресною перевіркою");
            case Backtest.PRIORITY_12M -> Text.of("Priority in force, 12 months", "Чинний пріоритет, 12 міс.");
            case Backtest.BASELINE -> Text.of("Liabilities, cross-validated", "Зобов’язання за перехресною перевіркою");
            default ->
                ALL.stream()
                        .filter(each -> each.id.equals(id))
                        .findFirst()
                        .orElseThrow()
                        .name();
        };
    }

    private static Predictor ranking(String id, Text name, ToDoubleFunction<Assessment> score) {
        return new Predictor(id, name, Group.RANKING, each -> new Prediction(score.applyAsDouble(each), false));
    }

    private static Predictor of(Level level) {
        return new Predictor(
                level.name(), LevelNames.of(level), Group.LEVEL, each -> Prediction.of(each.level() == level));
    }

    private static Predictor of(BankruptcyModel model) {
        boolean lowIsRisky = model.zones().favoursHigher();
        return new Predictor(model.id(), model.name(), Group.MODEL, each -> {
            ModelScore score = requireNonNull(each.diagnosis().models().get(model.id()));
            return score.score() == null
                    ? null
                    : new Prediction(lowIsRisky ? -score.score() : score.score(), score.isHighRisk());
        });
    }

    private static Predictor of(Signal signal) {
        return new Predictor(
                signal.code(),
                signal.name(),
                Group.SIGNAL,
                each -> Prediction.of(each.diagnosis().signals().stream()
                        .anyMatch(found -> found.code().equals(signal.code()))));
    }
}
