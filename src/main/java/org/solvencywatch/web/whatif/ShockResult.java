package org.solvencywatch.web.whatif;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.Hryvnias;

/**
 * A shock's effect on a portfolio. The lists start with the largest exposure.
 *
 * @param before like {@code after}, by standing, of the companies that the shock could be applied to
 * @param turning those that were neither critical nor supercritical, and become one
 * @param escalating those that go from critical to supercritical
 */
public record ShockResult(
        Map<Standing, Total> before,
        Map<Standing, Total> after,
        Total turning,
        Total escalating,
        List<ShockedBorrower> worsened,
        List<ShockedBorrower> notComputed) {
    /** Companies, and the sum in thousands of the exposures that were given; null where none of them has one. */
    public record Total(int companies, @Nullable Double exposure) {
        public static Total of(List<ShockedBorrower> rows) {
            long[] exposures = rows.stream()
                    .map(row -> row.borrower().exposure())
                    .filter(Objects::nonNull)
                    .mapToLong(Hryvnias::ofThousands)
                    .toArray();
            return new Total(
                    rows.size(),
                    exposures.length == 0 && !rows.isEmpty()
                            ? null
                            : Hryvnias.toThousands(LongStream.of(exposures).sum()));
        }
    }

    static ShockResult of(List<ShockedBorrower> all) {
        List<ShockedBorrower> sorted = all.stream()
                .sorted(Comparator.comparing(
                        (ShockedBorrower row) -> row.borrower().exposure(),
                        Comparator.nullsLast(Comparator.<Double>reverseOrder())))
                .toList();
        List<ShockedBorrower> computed = where(sorted, row -> row.obstacle() == null);
        List<ShockedBorrower> worsened = where(computed, row -> row.worsened() != null);
        return new ShockResult(
                byStanding(computed, ShockedBorrower::before),
                byStanding(computed, ShockedBorrower::after),
                Total.of(where(worsened, row -> row.before() == Standing.NONE)),
                Total.of(where(worsened, row -> row.before() != Standing.NONE)),
                worsened,
                where(sorted, row -> row.obstacle() != null));
    }

    private static Map<Standing, Total> byStanding(
            List<ShockedBorrower> rows, Function<ShockedBorrower, Standing> side) {
        Map<Standing, Total> totals = new EnumMap<>(Standing.class);
        Stream.of(Standing.values())
                .forEach(standing -> totals.put(standing, Total.of(where(rows, row -> side.apply(row) == standing))));
        return totals;
    }

    private static List<ShockedBorrower> where(List<ShockedBorrower> rows, Predicate<ShockedBorrower> test) {
        return rows.stream().filter(test).toList();
    }
}
