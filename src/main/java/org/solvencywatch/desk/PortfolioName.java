package org.solvencywatch.desk;

import java.util.regex.Pattern;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** The name of a portfolio. It stands in URLs and in the notifications file, so it has no slashes or commas. */
public record PortfolioName(String value) implements Comparable<PortfolioName> {
    public static final Text RULE = Text.of(
            "a portfolio's name has 1 to 64 letters, digits, spaces and the signs . _ - ' ( ), and starts with a letter or a digit",
            "назва портфеля має від 1 до 64 літер, цифр, пробілів і знаків . _ - ' ( ) та починається з літери або цифри");

    private static final Pattern SHAPE = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd} ._'’()-]{0,63}(?<! )");

    public PortfolioName {
        if (!isWellFormed(value)) {
            throw new IllegalArgumentException("not the name of a portfolio: " + SafeText.quote(value));
        }
    }

    public static boolean isWellFormed(String text) {
        return SHAPE.matcher(text).matches();
    }

    @Override
    public int compareTo(PortfolioName other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
