package org.solvencywatch.monitor;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Map;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;

/** Companies and their liabilities, by latest level and by standing. */
public record SectorTotals(Map<Level, Count> byLevel, Map<Standing, Count> byStanding) {
    public static final SectorTotals EMPTY = new SectorTotals(Map.of(), Map.of());

    /**
     * A number of companies and their liabilities in hryvnias, whose sum can overflow a long.
     *
     * @param suspectLiabilities the part of them that comes from reports with a suspect unit
     */
    public record Count(long companies, BigInteger liabilities, BigInteger suspectLiabilities) {
        public static final Count ZERO = new Count(0, BigInteger.ZERO, BigInteger.ZERO);

        public static Count ofOne(long liabilities, boolean suspectUnit) {
            BigInteger owed = BigInteger.valueOf(liabilities);
            return new Count(1, owed, suspectUnit ? owed : BigInteger.ZERO);
        }

        public Count plus(Count other) {
            return new Count(
                    companies + other.companies,
                    liabilities.add(other.liabilities),
                    suspectLiabilities.add(other.suspectLiabilities));
        }

        public Count negated() {
            return new Count(-companies, liabilities.negate(), suspectLiabilities.negate());
        }

        public double thousands() {
            return new BigDecimal(liabilities, 3).doubleValue();
        }

        public double suspectThousands() {
            return new BigDecimal(suspectLiabilities, 3).doubleValue();
        }
    }

    public SectorTotals plus(SectorShare share) {
        return plus(share, Count.ofOne(share.liabilities(), share.suspectUnit()));
    }

    public SectorTotals minus(SectorShare share) {
        return plus(share, Count.ofOne(share.liabilities(), share.suspectUnit()).negated());
    }

    private SectorTotals plus(SectorShare share, Count count) {
        return add(new SectorTotals(Map.of(share.level(), count), Map.of(share.standing(), count)));
    }

    public SectorTotals add(SectorTotals other) {
        return new SectorTotals(
                sum(Level.class, byLevel, other.byLevel), sum(Standing.class, byStanding, other.byStanding));
    }

    public Count of(Level level) {
        return byLevel.getOrDefault(level, Count.ZERO);
    }

    public Count of(Standing standing) {
        return byStanding.getOrDefault(standing, Count.ZERO);
    }

    public Count total() {
        return byStanding.values().stream().reduce(Count.ZERO, Count::plus);
    }

    private static <K extends Enum<K>> Map<K, Count> sum(Class<K> type, Map<K, Count> one, Map<K, Count> other) {
        Map<K, Count> sum = new EnumMap<>(type);
        sum.putAll(one);
        other.forEach((key, count) -> sum.merge(key, count, Count::plus));
        return sum;
    }
}
