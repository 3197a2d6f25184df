package org.solvencywatch.analysis.priority.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.solvencywatch.filing.SafeText;

/** The numbers of a model file: decimals with a point and no exponent. */
final class ModelNumberCodec {
    /** The bound of weights and log-odds, far beyond any that a fit gives. */
    static final long MAX_LOG_ODDS = 100;

    /** The bound of a factor's figure, beyond any that a filing gives. */
    static final long MAX_FIGURE = 1_000_000_000_000_000_000L;

    private static final Pattern PLAIN = Pattern.compile("[-+]?[0-9]{1,19}(\\.[0-9]{1,60})?");

    private ModelNumberCodec() {}

    /** {@code subject} starts the message of the error. */
    static double parse(String text, long bound, int line, String subject) {
        double number = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!(Math.abs(number) <= (double) bound)) {
            throw new ModelFileException(
                    line, subject + ": " + SafeText.quote(text) + " is not a plain number within ±" + bound);
        }
        // Adding zero turns a negative zero into the ordinary one.
        return number + 0.0;
    }

    static String format(double number) {
        return shortest(number, read -> read == number);
    }

    static String formatThreshold(float number) {
        return shortest(number, read -> read.floatValue() == number);
    }

    /** The fewest digits that read back as the same number. The JDK's own choice differs between its versions. */
    private static String shortest(double number, Predicate<Double> isSame) {
        BigDecimal exact = new BigDecimal(number);
        for (int digits = 1; ; digits++) {
            String text =
                    exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).toPlainString();
            if (isSame.test(Double.valueOf(text))) {
                return text;
            }
        }
    }
}
