package org.solvencywatch.analysis.bankclass;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.banktables.DebtorModel;

/**
 * One term of a debtor's score.
 *
 * @param value a fraction, or days; null where the regulation's rule for its denominator gave the points
 * @param band from 1, for the lowest values; 0 where the ratio is in none, and earns no points
 */
public record BandedRatio(DebtorModel.Term term, @Nullable Double value, int band) {
    static BandedRatio of(DebtorModel.Term term, DebtorFigures figures) {
        DebtorRatio ratio = DebtorRatio.ALL.get(term.ratio() - 1);
        BigDecimal denominator = figures.scaled(ratio.divisor);
        if (ratio.fallback == DebtorRatio.Fallback.NO_POINTS && denominator.signum() <= 0) {
            return new BandedRatio(term, null, 0);
        }
        if (denominator.signum() == 0) {
            return new BandedRatio(
                    term,
                    null,
                    ratio.fallback == DebtorRatio.Fallback.FIRST_BAND
                            ? 1
                            : term.points().size());
        }
        BigDecimal numerator = ratio.numerator(figures);
        BigDecimal percent = numerator.movePointRight(2);
        int band = 1;
        // Cross-multiplied, so that a value on a cut is exactly on it. A negative denominator turns the test round.
        for (BigDecimal cut : term.cuts()) {
            band += percent.compareTo(cut.multiply(denominator)) * denominator.signum() >= 0 ? 1 : 0;
        }
        return new BandedRatio(term, numerator.doubleValue() / denominator.doubleValue() + 0.0, band);
    }

    public DebtorRatio ratio() {
        return DebtorRatio.ALL.get(term.ratio() - 1);
    }

    public BigDecimal points() {
        return band == 0 ? BigDecimal.ZERO : term.points().get(band - 1);
    }

    public BigDecimal weighted() {
        return term.weight().multiply(points());
    }
}
