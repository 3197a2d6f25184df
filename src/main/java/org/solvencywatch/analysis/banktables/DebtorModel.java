package org.solvencywatch.analysis.banktables;

import java.math.BigDecimal;
import java.util.List;

/**
 * The central bank's model for debtors of one size and group of sectors.
 *
 * @param sections the letters of KVED sections, or {@link #OTHER}
 * @param floors the least scores of classes 1 to 8
 * @param defaultFrom like {@code defaultTo}, the probability of default of classes 1 to 9, in percent
 */
public record DebtorModel(
        boolean small,
        String sections,
        BigDecimal intercept,
        List<BigDecimal> floors,
        List<BigDecimal> defaultFrom,
        List<BigDecimal> defaultTo,
        List<Term> terms) {
    public static final int RATIOS = 23;
    public static final int CLASSES = 9;
    public static final String OTHER = "other";

    /** One ratio, by its number in the regulation. There is one more band of points than there are cuts, in percent. */
    public record Term(int ratio, BigDecimal weight, List<BigDecimal> cuts, List<BigDecimal> points) {}

    /** From 1, the best. */
    public int classOf(BigDecimal score) {
        return 1
                + (int) floors.stream()
                        .filter(floor -> score.compareTo(floor) < 0)
                        .count();
    }
}
