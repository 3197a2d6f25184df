package org.solvencywatch.analysis.priority;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.solvencywatch.analysis.i18n.Language;
import org.solvencywatch.analysis.rules.PriorityWeights;
import org.solvencywatch.filing.SafeText;

/** Reads and writes the priority model's properties file. */
public final class PriorityModelFile {
    /** The key of the rules file that names a model file. */
    public static final String RULE = "priority.model";

    public static final int MAX_HORIZON_MONTHS = 1200;

    private static final String FORMAT = "1";
    private static final int DECIMALS = 6;
    private static final double MAX_MAGNITUDE = 100;

    private PriorityModelFile() {}

    /** {@code about} are lines of comment on how it was fitted. */
    public static String write(PriorityWeights model, List<String> about) {
        StringBuilder text = new StringBuilder("""
            # A priority model of Solvency Watch, written by `solvency backtest --fit`.
            # To use it, name it in the rules file: priority.model = <this file>
            #
            # log-odds = intercept + the sum of weight * (factor - typical), over the factors that are known.
            # Four-digit numbers are line codes, and amounts are thousands of hryvnias.
            #
            """);
        about.forEach(line -> text.append("# ").append(line).append('\n'));
        text.append("\nformat = " + FORMAT + "\nhorizon_months = " + model.horizonMonths());
        text.append("\nintercept = " + format(model.intercept()) + "\n");
        for (PriorityFactor factor : PriorityFactors.ALL) {
            PriorityWeights.Weight weight = model.of(factor.id());
            text.append("\n# " + factor.name().capitalised().in(Language.EN) + "\n# " + factor.formula() + "\n");
            text.append(factor.id() + ".weight = " + format(weight.weight()) + "\n");
            text.append(factor.id() + ".typical = " + format(weight.typical()) + "\n");
        }
        return text.toString();
    }

    /** Reads a file's keys. A missing, unknown or bad one throws an IllegalArgumentException that names it. */
    public static PriorityWeights read(Map<String, String> file) {
        Map<String, String> unread = new TreeMap<>(file);
        String format = take(unread, "format");
        if (!format.equals(FORMAT)) {
            throw invalid("format", SafeText.quote(format) + " is not one that this release reads; it reads " + FORMAT);
        }
        double months = number(unread, "horizon_months", MAX_HORIZON_MONTHS);
        if (months < 1 || months != Math.rint(months)) {
            throw invalid("horizon_months", "it must be a whole number above zero");
        }
        double intercept = number(unread, "intercept", MAX_MAGNITUDE);
        Map<String, PriorityWeights.Weight> weights = new LinkedHashMap<>();
        for (PriorityFactor factor : PriorityFactors.ALL) {
            double weight = number(unread, factor.id() + ".weight", MAX_MAGNITUDE);
            if (!factor.direction().allows(weight)) {
                throw invalid(
                        factor.id() + ".weight",
                        "it has the wrong sign: more of this factor "
                                + factor.direction().name().toLowerCase(Locale.ROOT) + " the chance");
            }
            weights.put(
                    factor.id(),
                    new PriorityWeights.Weight(weight, number(unread, factor.id() + ".typical", MAX_MAGNITUDE)));
        }
        if (!unread.isEmpty()) {
            throw invalid(unread.keySet().iterator().next(), "unknown key");
        }
        return new PriorityWeights((int) months, intercept, weights);
    }

    private static String take(Map<String, String> unread, String key) {
        String text = unread.remove(key);
        if (text == null) {
            throw invalid(key, "the key is missing; 'solvency backtest --fit' writes a model file");
        }
        return text;
    }

    private static double number(Map<String, String> unread, String key, double bound) {
        String text = take(unread, key);
        if (!text.matches("[-+]?[0-9]{1,9}(\\.[0-9]{1,18})?") || Math.abs(Double.parseDouble(text)) > bound) {
            throw invalid(key, SafeText.quote(text) + " is not a plain number within ±" + (int) bound);
        }
        return Double.parseDouble(text) + 0.0;
    }

    private static String format(double number) {
        return new BigDecimal(number).setScale(DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
    }

    private static IllegalArgumentException invalid(String key, String cause) {
        return new IllegalArgumentException(SafeText.oneLine(key) + ": " + cause);
    }
}
