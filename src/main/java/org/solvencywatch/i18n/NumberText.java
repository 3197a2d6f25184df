package org.solvencywatch.i18n;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Figures as each language writes them, whatever the locale: {@code -2,241.2} and {@code -2 241,2}. */
public final class NumberText {
    public static final int RATIO_DECIMALS = 3;
    public static final Text NO_VALUE = Text.of("n/a", "н/д");

    private static final int MAX_DECIMALS = 12;
    private static final double[] TENS = {1, 10, 100, 1000};
    private static final char NO_BREAK_SPACE = '\u00a0';

    private record Decimal(BigDecimal value) implements DecimalText {
        @Override
        public int decimals() {
            return Math.max(0, value.scale());
        }

        @Override
        public DecimalText widenedTo(int decimals) {
            return new Decimal(value.setScale(Math.max(decimals(), decimals), RoundingMode.UNNECESSARY));
        }

        @Override
        public void appendTo(Language language, StringBuilder text) {
            String plain = value.toPlainString();
            int point = plain.indexOf('.') < 0 ? plain.length() : plain.indexOf('.');
            int first = value.signum() < 0 ? 1 : 0;
            for (int at = 0; at < plain.length(); at++) {
                if (at > first && at < point && (point - at) % 3 == 0) {
                    text.append(language == Language.UK ? NO_BREAK_SPACE : ',');
                }
                text.append(at == point && language == Language.UK ? ',' : plain.charAt(at));
            }
        }
    }

    /** Keeps the value, so that more decimals are its own digits and not zeros. */
    private record Rounded(double value, int decimals, List<Double> limits) implements DecimalText {
        @Override
        public DecimalText widenedTo(int wanted) {
            return new Rounded(value, Math.max(decimals, wanted), limits);
        }

        @Override
        public void appendTo(Language language, StringBuilder text) {
            NumberText.of(apartFromLimits(decimals)).appendTo(language, text);
        }

        private BigDecimal apartFromLimits(int places) {
            BigDecimal shown = halfUp(value, places);
            boolean misleads = limits.contains(shown.doubleValue()) && Math.abs(shown.doubleValue() - value) > 1e-12;
            return misleads && places < MAX_DECIMALS ? apartFromLimits(places + 1) : shown;
        }
    }

    private record Approximate(DecimalText number) implements DecimalText {
        @Override
        public int decimals() {
            return number.decimals();
        }

        @Override
        public DecimalText widenedTo(int decimals) {
            return new Approximate(number.widenedTo(decimals));
        }

        @Override
        public void appendTo(Language language, StringBuilder text) {
            number.appendTo(language, text.append('~'));
        }
    }

    private NumberText() {}

    /** With a tilde before it. */
    public static Text approximate(Text value) {
        return value instanceof DecimalText number ? new Approximate(number) : Text.plain("~{}", value);
    }

    public static Text of(BigDecimal value) {
        return new Decimal(value);
    }

    /** With the digits that it has and no more, as for a threshold. */
    public static Text of(double value) {
        return of(
                value == (int) value
                        ? BigDecimal.valueOf((int) value)
                        : BigDecimal.valueOf(value).stripTrailingZeros());
    }

    /** Hryvnias as thousands, with nothing rounded away. */
    public static Text thousands(long hryvnias) {
        int zeros = hryvnias % 1000 == 0 ? 3 : hryvnias % 100 == 0 ? 2 : hryvnias % 10 == 0 ? 1 : 0;
        return of(BigDecimal.valueOf(hryvnias / (long) TENS[zeros], 3 - zeros));
    }

    /** For messages about the program's own work, which are in English. */
    public static String count(long count) {
        return whole(count).in(Language.EN);
    }

    public static Text whole(long number) {
        return of(BigDecimal.valueOf(number));
    }

    /** To so many decimals, or as many more as it takes not to look equal to a limit that the value differs from. */
    public static Text rounded(double value, int decimals, List<Double> limits) {
        return new Rounded(value, decimals, limits);
    }

    /** BigDecimal.valueOf(double) is slow, and is needed only near a half or for a very large value. */
    private static BigDecimal halfUp(double value, int decimals) {
        double scaled = decimals < TENS.length ? value * TENS[decimals] : Double.NaN;
        long nearest = Math.round(scaled);
        return Math.abs(scaled) < 1e12 && Math.abs(scaled - (double) nearest) < 0.49
                ? BigDecimal.valueOf(nearest, decimals)
                : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    public static Text percent(double share) {
        return Text.plain("{}%", rounded(share * 100, 1, List.of()));
    }

    /** With more decimals where it would else look like none or all, and is not. */
    public static Text percent(double share, int decimals) {
        return Text.plain("{}%", rounded(share * 100, decimals, List.of(0.0, 100.0)));
    }
}
