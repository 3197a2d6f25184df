package org.solvencywatch.analysis.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.filing.FormSums;

/** Which lines of the balance a plan can name, and how they nest. */
public final class BalanceLines {
    public static final int CURRENT_LIABILITIES = 1695;

    /** Each line of current liabilities, and their total first. */
    public static final List<Integer> CURRENT_DEBTS =
            concat(List.of(CURRENT_LIABILITIES), partsOf(CURRENT_LIABILITIES));

    public static final List<Integer> DEBTS =
            concat(CURRENT_DEBTS, concat(List.of(1595), concat(partsOf(1595), List.of(1700))));

    /** Every asset but cash. */
    public static final List<Integer> SALEABLE_ASSETS =
            concat(partsOf(1095), concat(partsOf(1195), List.of(1200))).stream()
                    .filter(line -> line != DraftAccounts.CASH)
                    .toList();

    /** The "of which" lines, which are in no total. */
    private static final Map<Integer, List<Integer>> DETAILS = Map.ofEntries(
            Map.entry(1000, List.of(1001, 1002)),
            Map.entry(1010, List.of(1011, 1012)),
            Map.entry(1015, List.of(1016, 1017)),
            Map.entry(1020, List.of(1021, 1022)),
            Map.entry(1035, List.of(1036)),
            Map.entry(1100, List.of(1101, 1102, 1103, 1104)),
            Map.entry(1135, List.of(1136)),
            Map.entry(1165, List.of(1166, 1167)),
            Map.entry(1180, List.of(1181, 1182, 1183, 1184)),
            Map.entry(1520, List.of(1521)),
            Map.entry(1620, List.of(1621)));

    private BalanceLines() {}

    /** Empty unless the line is a total. */
    static List<Integer> partsOf(int line) {
        return FormSums.BALANCE_TOTALS.stream()
                .filter(total -> total.line() == line)
                .flatMap(total -> total.parts().codes().stream())
                .toList();
    }

    static List<Integer> detailsOf(int line) {
        return DETAILS.getOrDefault(line, List.of());
    }

    public static boolean isDetail(int line) {
        return DETAILS.values().stream().anyMatch(details -> details.contains(line));
    }

    private static List<Integer> concat(List<Integer> first, List<Integer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
