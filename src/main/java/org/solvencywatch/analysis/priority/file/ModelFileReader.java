package org.solvencywatch.analysis.priority.file;

import static org.solvencywatch.analysis.priority.file.ModelNumberCodec.MAX_FIGURE;
import static org.solvencywatch.analysis.priority.file.ModelNumberCodec.MAX_LOG_ODDS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.priority.LinearFactor;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.scoring.BoostedTrees;
import org.solvencywatch.analysis.scoring.LinearModel;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.filing.SafeText;

/** Reads and checks a priority model file. Any fault throws a {@link ModelFileException}. */
public final class ModelFileReader {
    /** The key of the rules file that names a model file. */
    public static final String RULE = "priority.model";

    public static final int MAX_HORIZON_MONTHS = 1200;

    private static final Pattern FORMAT_2 = Pattern.compile("format\\s*=\\s*2");
    private static final Pattern PROPERTY_KEY = Pattern.compile("[^\\s=:]*");
    private static final Pattern ACTIVITY = Pattern.compile(PriorityFactors.ACTIVITY + "\\.([0-9]{2}\\.[0-9]{2})");

    private ModelFileReader() {}

    /** Whether the text is in the syntax of format 1, Java's properties, and so is for {@link #readProperties}. */
    public static boolean isProperties(String text) {
        ModelLineCursor lines = new ModelLineCursor(text);
        if (!lines.atEnd() && FORMAT_2.matcher(lines.line()).matches()) {
            return false;
        }
        // Trees under any other first line are a damaged or a newer file, whose format is the fault to name.
        return text.lines().noneMatch(line -> line.strip().equals("end"));
    }

    /** Reads format 1 from its keys. The text is only searched for their lines. */
    public static PriorityModel readProperties(Map<String, String> keys, String text) {
        Map<String, Integer> lineOfKey = new HashMap<>();
        for (ModelLineCursor lines = new ModelLineCursor(text); !lines.atEnd(); lines.advance()) {
            Matcher key = PROPERTY_KEY.matcher(lines.line());
            lineOfKey.putIfAbsent(key.lookingAt() ? key.group() : "", lines.number());
        }
        ModelSettings settings = new ModelSettings();
        keys.forEach((key, value) -> settings.put(key, value, lineOfKey.getOrDefault(key, ModelFileException.NO_LINE)));
        String format = settings.text("format");
        if (!format.equals("1")) {
            throw settings.invalid(
                    "format", SafeText.quote(format) + " is not one that this release reads; it reads 1 and 2");
        }
        PriorityModel model = new PriorityModel(horizon(settings), linear(settings), null, null);
        settings.requireAllTaken();
        return model;
    }

    /** Reads format 2. */
    public static PriorityModel read(String text) {
        ModelLineCursor lines = new ModelLineCursor(text);
        if (!FORMAT_2.matcher(lines.line()).matches()) {
            throw lines.error("expected 'format = 2', not " + SafeText.quote(lines.line())
                    + "; this release reads formats 1 and 2");
        }
        ModelSettings settings = settings(lines);
        int horizon = horizon(settings);
        PriorityModel.TwelveMonthCalibration twelveMonths = twelveMonths(settings, horizon);
        Double highPriority = highPriority(settings);
        LogOddsModel ranking = switch (settings.text("form")) {
            case "logistic" -> linear(settings);
            case "trees" -> trees(settings, lines);
            default -> throw settings.invalid("form", "it must be logistic or trees");
        };
        settings.requireAllTaken();
        if (!lines.line().equals("end")) {
            throw lines.error("expected 'end', not " + SafeText.quote(lines.line()));
        }
        lines.advance();
        if (!lines.atEnd()) {
            throw lines.error("nothing may follow 'end'");
        }
        return new PriorityModel(horizon, ranking, twelveMonths, highPriority);
    }

    private static ModelSettings settings(ModelLineCursor lines) {
        ModelSettings settings = new ModelSettings();
        for (; !lines.line().equals("end") && !lines.line().startsWith("tree "); lines.advance()) {
            int equals = lines.line().indexOf('=');
            if (equals < 0) {
                throw lines.error("expected 'key = value', 'tree 1' or 'end', not " + SafeText.quote(lines.line()));
            }
            settings.put(
                    lines.line().substring(0, equals).strip(),
                    lines.line().substring(equals + 1).strip(),
                    lines.number());
        }
        settings.text("format");
        return settings;
    }

    private static int horizon(ModelSettings settings) {
        double months = settings.number("horizon_months", MAX_HORIZON_MONTHS);
        if (months < 1 || months != Math.rint(months)) {
            throw settings.invalid("horizon_months", "it must be a whole number above zero");
        }
        return (int) months;
    }

    private static PriorityModel.@Nullable TwelveMonthCalibration twelveMonths(ModelSettings settings, int horizon) {
        if (settings.keysStartingWith("twelve_months.").isEmpty()) {
            return null;
        }
        double intercept = settings.number("twelve_months.intercept", MAX_LOG_ODDS);
        double slope = settings.number("twelve_months.slope", MAX_LOG_ODDS);
        if (slope <= 0) {
            throw settings.invalid("twelve_months.slope", "it must be above zero, so that both chances rank alike");
        }
        if (horizon <= PriorityModel.YEAR) {
            throw settings.invalid("twelve_months.slope", "it needs a horizon of over 12 months");
        }
        return new PriorityModel.TwelveMonthCalibration(intercept, slope);
    }

    private static @Nullable Double highPriority(ModelSettings settings) {
        Double chance = settings.has("high_priority") ? settings.number("high_priority", 1) : null;
        if (chance != null && chance < 0) {
            throw settings.invalid("high_priority", "it is a probability, from 0 to 1");
        }
        return chance;
    }

    private static LinearModel linear(ModelSettings settings) {
        double intercept = settings.number("intercept", MAX_LOG_ODDS);
        List<LogOddsModel.Input> inputs = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (LinearFactor each : LinearFactor.ALL) {
            PriorityFactor factor = each.factor();
            double weight = settings.number(factor.id() + ".weight", MAX_LOG_ODDS);
            if (!factor.direction().allows(weight)) {
                throw settings.invalid(
                        factor.id() + ".weight",
                        "it has the wrong sign: more of this factor "
                                + factor.direction().name().toLowerCase(Locale.ROOT) + " the chance");
            }
            weights.add(weight);
            inputs.add(new LogOddsModel.Input(factor.id(), settings.number(factor.id() + ".typical", MAX_LOG_ODDS)));
        }
        return new LinearModel(intercept, List.copyOf(inputs), List.copyOf(weights));
    }

    private static BoostedTrees trees(ModelSettings settings, ModelLineCursor lines) {
        double base = settings.number("base", MAX_LOG_ODDS);
        List<LogOddsModel.Input> inputs = PriorityFactors.ALL.stream()
                .map(PriorityFactor::id)
                .filter(id -> settings.has(id + ".typical"))
                .map(id -> new LogOddsModel.Input(id, settings.number(id + ".typical", MAX_FIGURE)))
                .toList();
        Map<String, Double> activities = new HashMap<>();
        for (String key : settings.keysStartingWith(PriorityFactors.ACTIVITY + ".")) {
            Matcher code = ACTIVITY.matcher(key);
            if (!code.matches()) {
                throw settings.invalid(key, "it must end in a KVED class, such as 46.90");
            }
            activities.put(code.group(1), settings.number(key, MAX_LOG_ODDS));
        }
        settings.requireAllTaken();
        return new BoostedTrees(base, inputs, new TreeReader(lines, inputs).readAll(), activities);
    }
}
