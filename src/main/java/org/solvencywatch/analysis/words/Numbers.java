package org.solvencywatch.analysis.words;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Figures as each language writes them, whatever the locale: {@code -2,241.2} and {@code -2 241,2}. */
public final class Numbers {
    public static final int RATIO_DECIMALS = 3;
    public static final Text NO_VALUE = Text.of("n/a", "н/д");

    private static final int MOST_DECIMALS = 12;
    private static final char NO_BREAK_SPACE = '\u00a0';

    private record Decimal(BigDecimal value) implements Text {
        @Override
        public String in(Language language) {
            String plain = value.abs().toPlainString();
            StringBuilder text = new StringBuilder(language == Language.UK ? plain.replace('.', ',') : plain);
            int point = plain.indexOf('.');
            for (int at = (point < 0 ? plain.length() : point) - 3; at > 0; at -= 3) {
                text.insert(at, language == Language.UK ? NO_BREAK_SPACE : ',');
            }
            return value.signum() < 0 ? "-" + text : text.toString();
        }
    }

    private Numbers() {}

    public static Text of(BigDecimal value) {
        return new Decimal(value);
    }

    /** With the digits that it has and no more, as for a threshold. */
    public static Text of(double value) {
        return of(BigDecimal.valueOf(value).stripTrailingZeros());
    }

    /** Hryvnias as thousands, with nothing rounded away. */
    public static Text thousands(long hryvnias) {
        return of(BigDecimal.valueOf(hryvnias, 3).stripTrailingZeros());
    }

    /** For messages about the program's own work, which are in English. */
    public static String count(long count) {
        return of(BigDecimal.valueOf(count)).in(Language.EN);
    }

    /** To so many decimals, or as many more as it takes not to look equal to a limit that the value differs from. */
    public static Text rounded(double value, int decimals, List<Double> limits) {
        BigDecimal shown = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        boolean misleads = limits.contains(shown.doubleValue()) && Math.abs(shown.doubleValue() - value) > 1e-12;
        return misleads && decimals < MOST_DECIMALS ? rounded(value, decimals + 1, limits) : of(shown);
    }

    public static Text percent(double share) {
        return Text.plain("{}%", rounded(share * 100, 1, List.of()));
    }

    /** With more decimals where it would else look like none or all, and is not. */
    public static Text percent(double share, int decimals) {
        return Text.plain("{}%", rounded(share * 100, decimals, List.of(0.0, 100.0)));
    }
}
