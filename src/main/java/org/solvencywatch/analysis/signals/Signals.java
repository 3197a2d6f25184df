package org.solvencywatch.analysis.signals;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvencywatch.analysis.rules.Rule;

/** The list of all signals. */
public final class Signals {
    /** Those that an assessment can carry, the serious ones first. */
    public static final List<Signal> OF_A_PERIOD = Stream.of(
                    SeriousSignals.all(), WatchSignals.all(), CashFlowSignals.all(), FactSignals.all())
            .flatMap(List::stream)
            .sorted(Comparator.comparing(Signal::tier))
            .toList();

    public static final List<Signal> ALL = Stream.concat(
                    OF_A_PERIOD.stream(), Stream.of(FilingDeadlines.FILING_OVERDUE))
            .toList();

    private static final Map<String, Signal> BY_CODE =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Signal::code, signal -> signal));

    private Signals() {}

    /** The signal with this code. An unknown one, from a newer release, gets a stand-in so that it can be cleared. */
    public static Signal named(String code) {
        Signal known = BY_CODE.get(code);
        return known != null ? known : Signal.watch(code, code, code).when(FilingDeadlines.FILING_OVERDUE.condition());
    }

    public static Stream<Rule> rules() {
        return Stream.concat(
                ALL.stream().flatMap(signal -> signal.condition().rules().stream()),
                ALL.stream().map(Signal::enabled));
    }
}
