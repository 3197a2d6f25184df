package org.solvencywatch.analysis.bankclass;

import java.math.BigDecimal;
import java.util.List;
import org.solvencywatch.i18n.Text;

/** One of the 23 ratios of Regulation 351. */
public final class DebtorRatio {
    /** What a ratio earns where it cannot be divided. */
    enum Fallback {
        /** No points, for a negative denominator too. */
        NO_POINTS,
        FIRST_BAND,
        LAST_BAND
    }

    private static final int DAYS = 365;

    /** In the order of their numbers, from 1. */
    public static final List<DebtorRatio> ALL = List.of(
            share("N", "S", Fallback.LAST_BAND, "net debt / sales", "чистий борг / чистий дохід"),
            share("D", "1300", Fallback.LAST_BAND, "debt / assets", "борг / активи"),
            share("G", "N", Fallback.NO_POINTS, "gross result / net debt", "валовий результат / чистий борг"),
            share(
                    "P",
                    "N",
                    Fallback.NO_POINTS,
                    "pre-tax result / net debt",
                    "результат до оподаткування / чистий борг"),
            share(
                    "O+2515",
                    "N",
                    Fallback.NO_POINTS,
                    "operating result and depreciation / net debt",
                    "операційний результат і амортизація / чистий борг"),
            share(
                    "G",
                    "F",
                    Fallback.NO_POINTS,
                    "gross result / finance costs",
                    "валовий результат / фінансові витрати"),
            share("P", "1300", Fallback.FIRST_BAND, "pre-tax result / assets", "результат до оподаткування / активи"),
            share("1495", "1300", Fallback.FIRST_BAND, "equity / assets", "власний капітал / активи"),
            share(
                    "W",
                    "1300",
                    Fallback.FIRST_BAND,
                    "operating working capital / assets",
                    "операційний робочий капітал / активи"),
            share("P", "S", Fallback.FIRST_BAND, "pre-tax result / sales", "результат до оподаткування / чистий дохід"),
            share("O", "1300", Fallback.FIRST_BAND, "operating result / assets", "операційний результат / активи"),
            share("O", "S", Fallback.FIRST_BAND, "operating result / sales", "операційний результат / чистий дохід"),
            share(
                    "P+2515",
                    "S",
                    Fallback.FIRST_BAND,
                    "pre-tax result and depreciation / sales",
                    "результат до оподаткування й амортизація / чистий дохід"),
            share(
                    "G",
                    "H",
                    Fallback.NO_POINTS,
                    "gross result / net finance costs",
                    "валовий результат / чисті фінансові витрати"),
            share(
                    "O",
                    "H",
                    Fallback.NO_POINTS,
                    "operating result / net finance costs",
                    "операційний результат / чисті фінансові витрати"),
            share(
                    "1195",
                    "1695",
                    Fallback.FIRST_BAND,
                    "current assets / current liabilities",
                    "оборотні активи / поточні зобов’язання"),
            share(
                    "1100+1110+1125+1165",
                    "1695",
                    Fallback.LAST_BAND,
                    "stock, trade receivables and cash / current liabilities",
                    "запаси, заборгованість покупців і грошові кошти / поточні зобов’язання"),
            days("1615", "2050", "trade payables, days", "заборгованість постачальникам, днів"),
            days("1125", "S", "trade receivables, days", "заборгованість покупців, днів"),
            days("1195", "S", "current assets, days", "оборотні активи, днів"),
            days("1100+1110", "2050", "stock, days", "запаси, днів"),
            share(
                    "W",
                    "S",
                    Fallback.LAST_BAND,
                    "operating working capital / sales",
                    "операційний робочий капітал / чистий дохід"),
            share(
                    "1000+1030+1035+1040+1045+1050+1090+1155+1160+1190",
                    "1300",
                    Fallback.LAST_BAND,
                    "non-operating assets / assets",
                    "неопераційні активи / активи"));

    final Fallback fallback;
    final DebtorFigures.Sum divisor;
    private final DebtorFigures.Sum dividend;
    private final boolean inDays;
    private final Text name;

    private DebtorRatio(String dividend, String divisor, boolean inDays, Fallback fallback, Text name) {
        this.dividend = DebtorFigures.Sum.of(dividend);
        this.divisor = DebtorFigures.Sum.of(divisor);
        this.inDays = inDays;
        this.fallback = fallback;
        this.name = name;
    }

    private static DebtorRatio share(
            String dividend, String divisor, Fallback fallback, String english, String ukrainian) {
        return new DebtorRatio(dividend, divisor, false, fallback, Text.of(english, ukrainian));
    }

    private static DebtorRatio days(String dividend, String divisor, String english, String ukrainian) {
        return new DebtorRatio(dividend, divisor, true, Fallback.LAST_BAND, Text.of(english, ukrainian));
    }

    public Text name() {
        return name;
    }

    public boolean isInDays() {
        return inDays;
    }

    public String codes(boolean small) {
        return (inDays ? DAYS + " × " : "") + dividend.codes(small) + " / " + divisor.codes(small);
    }

    BigDecimal numerator(DebtorFigures figures) {
        return figures.scaled(dividend).multiply(BigDecimal.valueOf(inDays ? DAYS : 1));
    }
}
