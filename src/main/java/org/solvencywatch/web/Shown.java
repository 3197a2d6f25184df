package org.solvencywatch.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.classes.Grade;
import org.solvencywatch.analysis.classes.Label;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.report.DiagnosisSections;

/** Published figures as pages show them. One that is missing is said to be, and never shown as zero. */
public final class Shown {
    private Shown() {}

    public static @Nullable Double number(JsonNode value) {
        return value.isNumber() ? value.doubleValue() : null;
    }

    /** Thousands, with nothing rounded away. */
    public static Text amount(@Nullable Double thousands) {
        return thousands == null ? Numbers.NO_VALUE : Numbers.of(thousands);
    }

    /** Rounded, with its unit: for totals. */
    public static Text money(@Nullable Double thousands) {
        if (thousands == null) {
            return Numbers.NO_VALUE;
        }
        double size = Math.abs(thousands);
        if (size < 1e3) {
            return Text.of("UAH\u00a0{}\u00a0k", "{}\u00a0тис.\u00a0грн", Numbers.rounded(thousands, 1, List.of(0.0)));
        }
        return size < 1e6
                ? Text.of("UAH\u00a0{}\u00a0m", "{}\u00a0млн\u00a0грн", Numbers.rounded(thousands / 1e3, 1, List.of()))
                : Text.of(
                        "UAH\u00a0{}\u00a0bn", "{}\u00a0млрд\u00a0грн", Numbers.rounded(thousands / 1e6, 1, List.of()));
    }

    public static Text kp(@Nullable Double value, Rules rules) {
        return ratio(
                value,
                List.of(rules.coverage().value(), rules.supercriticalCoverage().value()));
    }

    public static Text kz(@Nullable Double value, Rules rules) {
        return ratio(value, List.of(rules.ownFunds().value()));
    }

    static Text ratio(@Nullable Double value, List<Double> norms) {
        return value == null ? Numbers.NO_VALUE : Numbers.rounded(value, Numbers.RATIO_DECIMALS, norms);
    }

    public static Text brief(@Nullable Double value) {
        return value == null ? Numbers.NO_VALUE : DiagnosisSections.brief(value);
    }

    /** A letter is the name of its class. Longer codes are for programs, and the words say the same. */
    public static Text label(Grade grade) {
        Label label = grade.label();
        if (label == null) {
            return Numbers.NO_VALUE;
        }
        return label.code().length() == 1 && !label.words().in(Language.EN).contains(label.code())
                ? Text.plain("{}, {}", label.code(), label.words())
                : label.words();
    }

    public static Text priority(@Nullable Double probability) {
        return probability == null ? Numbers.NO_VALUE : Numbers.percent(probability, 2);
    }

    public static Text share(double part, double whole) {
        return whole > 0 ? Numbers.percent(part / whole, 1) : Numbers.NO_VALUE;
    }

    public static Text company(@Nullable String name, Object id) {
        return name == null ? Text.of("Company {}", "Підприємство {}", id) : Text.plain("{}", name);
    }
}
