package org.solvencywatch.analysis.priority;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.solvencywatch.analysis.rules.Coefficients;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.Excerpt;

/** The priority's coefficients as a properties file. */
public final class ModelFile {
    /** The key of the rules file that names one. */
    public static final String RULE = "priority.model";

    public static final int MAX_HORIZON_MONTHS = 1200;

    private static final String FORMAT = "1";
    private static final int DECIMALS = 6;
    private static final double WIDEST = 100;

    private ModelFile() {}

    /** {@code about} are lines of comment on how it was fitted. */
    public static String write(Coefficients model, List<String> about) {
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
        text.append("\nintercept = " + spell(model.intercept()) + "\n");
        for (Factor factor : Factors.ALL) {
            Coefficients.Weight weight = model.of(factor.id());
            text.append("\n# " + factor.name().capitalised().in(Language.EN) + "\n# " + factor.formula() + "\n");
            text.append(factor.id() + ".weight = " + spell(weight.weight()) + "\n");
            text.append(factor.id() + ".typical = " + spell(weight.typical()) + "\n");
        }
        return text.toString();
    }

    /**
     * Reads a file's keys and values.
     *
     * @throws IllegalArgumentException naming the key and the cause, where one is missing, unknown or unfit
     */
    public static Coefficients read(Map<String, String> file) {
        Map<String, String> left = new TreeMap<>(file);
        String format = take(left, "format");
        if (!format.equals(FORMAT)) {
            throw bad("format", Excerpt.of(format) + " is not one that this release reads; it reads " + FORMAT);
        }
        double months = number(left, "horizon_months", MAX_HORIZON_MONTHS);
        if (months < 1 || months != Math.rint(months)) {
            throw bad("horizon_months", "it must be a whole number above zero");
        }
        double intercept = number(left, "intercept", WIDEST);
        Map<String, Coefficients.Weight> weights = new LinkedHashMap<>();
        for (Factor factor : Factors.ALL) {
            double weight = number(left, factor.id() + ".weight", WIDEST);
            if (!factor.direction().admits(weight)) {
                throw bad(
                        factor.id() + ".weight",
                        "it has the wrong sign: more of this factor "
                                + factor.direction().name().toLowerCase(Locale.ROOT) + " the chance");
            }
            weights.put(factor.id(), new Coefficients.Weight(weight, number(left, factor.id() + ".typical", WIDEST)));
        }
        if (!left.isEmpty()) {
            throw bad(left.keySet().iterator().next(), "unknown key");
        }
        return new Coefficients((int) months, intercept, weights);
    }

    private static String take(Map<String, String> left, String key) {
        String text = left.remove(key);
        if (text == null) {
            throw bad(key, "the key is missing; 'solvency backtest --fit' writes a model file");
        }
        return text;
    }

    private static double number(Map<String, String> left, String key, double widest) {
        String text = take(left, key);
        if (!text.matches("[-+]?[0-9]{1,9}(\\.[0-9]{1,18})?") || Math.abs(Double.parseDouble(text)) > widest) {
            throw bad(key, Excerpt.of(text) + " is not a plain number within ±" + (int) widest);
        }
        return Double.parseDouble(text) + 0.0;
    }

    private static String spell(double number) {
        return new BigDecimal(number).setScale(DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
    }

    private static IllegalArgumentException bad(String key, String cause) {
        return new IllegalArgumentException(Excerpt.oneLine(key) + ": " + cause);
    }
}
