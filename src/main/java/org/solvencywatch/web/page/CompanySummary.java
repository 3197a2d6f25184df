package org.solvencywatch.web.page;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.names.IndicatorNames;
import org.solvencywatch.web.shared.DisplayFormat;
import org.solvencywatch.web.shared.DisplayNames;

/**
 * What the first screen of a company's page says of one period, from the published rows.
 *
 * @param previous the last assessed period before it; null where there is none
 * @param since the first period of the unbroken run of reports with this verdict
 * @param insolventSince the same for being critical or supercritical; null where it is neither
 * @param firstAssessed the earliest assessed period on file, before which nothing is known
 */
public record CompanySummary(
        WatchlistRow shown,
        @Nullable WatchlistRow previous,
        Period since,
        @Nullable Period insolventSince,
        Period firstAssessed) {
    /** A figure in the previous report and in this one. */
    public record Comparison(Text name, Text before, Text after) {}

    /** The rows are one company's, oldest first, and include the period. */
    static CompanySummary of(List<WatchlistRow> rows, Period period) {
        List<WatchlistRow> newestFirst = rows.stream()
                .filter(row ->
                        row.period().equals(period) || (row.period().isBefore(period) && row.level() != Level.UNKNOWN))
                .sorted(Comparator.comparing(WatchlistRow::period).reversed())
                .toList();
        WatchlistRow shown = newestFirst.get(0);
        return new CompanySummary(
                shown,
                newestFirst.size() > 1 ? newestFirst.get(1) : null,
                requireNonNull(startOfRun(newestFirst, row -> row.verdict() == shown.verdict())),
                startOfRun(newestFirst, row -> row.standing() != Standing.NONE),
                newestFirst.get(newestFirst.size() - 1).period());
    }

    private static @Nullable Period startOfRun(List<WatchlistRow> newestFirst, Predicate<WatchlistRow> holds) {
        return newestFirst.stream()
                .takeWhile(holds)
                .reduce((later, earlier) -> earlier)
                .map(WatchlistRow::period)
                .orElse(null);
    }

    /** What else is known of how long it has been so. */
    public Text sinceNote() {
        if (insolventSince != null && insolventSince.isBefore(since)) {
            return Text.of("Critical or supercritical since {}", "Критична або надкритична — з {}", insolventSince);
        }
        if (since.equals(firstAssessed)) {
            return Text.of(
                    "Its first assessed report; it may have been so before",
                    "Це перший оцінений звіт; так могло бути й раніше");
        }
        return since.equals(shown.period())
                ? Text.of("New in this report", "Уперше в цьому звіті")
                : Text.of("In every report since", "У кожному звіті відтоді");
    }

    /** Says why the verdict is graver than this report's own level; null where the two agree. */
    public @Nullable Text carriedOver() {
        if (shown.standing() == Standing.NONE
                || shown.level().name().equals(shown.standing().name())) {
            return null;
        }
        return shown.level() == Level.UNKNOWN
                ? Text.of("The verdict is that of an earlier report.", "Висновок узято з ранішого звіту.")
                : Text.of(
                        "This report alone would give: {}. The verdict carries over from the annual report, until the current ratio recovers or a year ends in profit.",
                        "Лише за цим звітом: {}. Висновок зберігається від річного звіту, доки не відновиться коефіцієнт покриття або рік не завершиться прибутком.",
                        DisplayNames.of(shown.level()));
    }

    /** Empty where there is no previous report. */
    public List<Comparison> comparisons(Rules rules) {
        WatchlistRow before = previous;
        if (before == null) {
            return List.of();
        }
        BiFunction<Text, Function<WatchlistRow, Text>, Comparison> compare =
                (name, figure) -> new Comparison(name, figure.apply(before), figure.apply(shown));
        return List.of(
                compare.apply(
                        Text.of("Review priority", "Пріоритет розгляду"), row -> DisplayFormat.priority(row, rules)),
                compare.apply(
                        Text.of("Assets", "Активи"),
                        row -> DisplayFormat.inColumn(row.figures().assets())),
                compare.apply(
                        Text.of("Liabilities", "Зобов’язання"),
                        row -> DisplayFormat.inColumn(row.figures().liabilities())),
                compare.apply(
                        Text.of("Sales in 12 months", "Чистий дохід за 12 міс."),
                        row -> DisplayFormat.inColumn(row.figures().sales())),
                compare.apply(
                        IndicatorNames.PP,
                        row -> DisplayFormat.inColumn(row.figures().pp())),
                compare.apply(
                        IndicatorNames.KP, row -> DisplayFormat.kp(row.figures().kp(), rules)),
                compare.apply(
                        IndicatorNames.KZ, row -> DisplayFormat.kz(row.figures().kz(), rules)));
    }

    /** The signals that the previous report did not raise, without the unsupported. */
    public List<String> newSignals() {
        return previous == null ? List.of() : onlyIn(shown, previous);
    }

    /** None where this report cannot be assessed: a signal that could not be tested has not cleared. */
    public List<String> clearedSignals() {
        return previous == null || shown.level() == Level.UNKNOWN ? List.of() : onlyIn(previous, shown);
    }

    private static List<String> onlyIn(WatchlistRow one, WatchlistRow other) {
        return one.signals().stream()
                .filter(code ->
                        !other.signals().contains(code) && Signals.named(code).evidence() != SignalEvidence.UNSUPPORTED)
                .toList();
    }
}
