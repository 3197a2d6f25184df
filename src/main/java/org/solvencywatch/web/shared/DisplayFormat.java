package org.solvencywatch.web.shared;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.classification.ClassLabel;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.DiagnosisSections;

/** Formats figures for pages. A missing one is shown as "n/a", never as zero. */
public final class DisplayFormat {
    /** The least that two decimals of a percentage can show. */
    private static final double LEAST_CHANCE = 0.0001;

    private DisplayFormat() {}

    public static @Nullable Double number(JsonNode value) {
        return value.isNumber() ? value.doubleValue() : null;
    }

    /** Thousands, with nothing rounded away. */
    public static Text amount(@Nullable Double thousands) {
        return thousands == null ? NumberText.NO_VALUE : NumberText.of(thousands);
    }

    /** Thousands to one decimal, for a column. */
    public static Text inColumn(@Nullable Double thousands) {
        return thousands == null ? NumberText.NO_VALUE : NumberText.rounded(thousands, 1, List.of(0.0));
    }

    /** A rounded amount with its unit, for totals. */
    public static Text money(@Nullable Double thousands) {
        if (thousands == null) {
            return NumberText.NO_VALUE;
        }
        double size = Math.abs(thousands);
        if (size < 1e3) {
            return Text.of(
                    "UAH\u00a0{}\u00a0k", "{}\u00a0тис.\u00a0грн", NumberText.rounded(thousands, 1, List.of(0.0)));
        }
        return size < 1e6
                ? Text.of(
                        "UAH\u00a0{}\u00a0m", "{}\u00a0млн\u00a0грн", NumberText.rounded(thousands / 1e3, 1, List.of()))
                : Text.of(
                        "UAH\u00a0{}\u00a0bn",
                        "{}\u00a0млрд\u00a0грн",
                        NumberText.rounded(thousands / 1e6, 1, List.of()));
    }

    public static Text kp(@Nullable Double value, Rules rules) {
        return ratio(
                value,
                List.of(rules.coverage().value(), rules.supercriticalCoverage().value()));
    }

    public static Text kz(@Nullable Double value, Rules rules) {
        return ratio(value, List.of(rules.ownFunds().value()));
    }

    public static Text ratio(@Nullable Double value, List<Double> norms) {
        return value == null ? NumberText.NO_VALUE : NumberText.rounded(value, NumberText.RATIO_DECIMALS, norms);
    }

    public static Text brief(@Nullable Double value) {
        return value == null ? NumberText.NO_VALUE : DiagnosisSections.brief(value);
    }

    /** A class's label. A one-letter code is its usual name and is shown; longer codes are for programs. */
    public static Text label(AssignedClass grade) {
        ClassLabel label = grade.label();
        if (label == null) {
            return NumberText.NO_VALUE;
        }
        return label.code().length() == 1 && !label.text().in(Language.EN).contains(label.code())
                ? Text.plain("{}, {}", label.code(), label.text())
                : label.text();
    }

    /** The chance for {@link Priority#leadingMonths}. A row that an earlier method published has none until reassessed. */
    public static Text priority(WatchlistRow row, Rules rules) {
        return priority(row.figures().priority(), row.figures().priority12m(), rules);
    }

    /** The same for an alert or a warning. */
    public static Text priority(JsonNode event, Rules rules) {
        return priority(
                number(event.at("/priority/probability")), number(event.at("/priority/probability_12m")), rules);
    }

    private static Text priority(@Nullable Double whole, @Nullable Double inTwelveMonths, Rules rules) {
        Double chance = rules.priority().horizonMonths() < PriorityModel.YEAR ? whole : inTwelveMonths;
        if (chance == null) {
            return NumberText.NO_VALUE;
        }
        return chance < LEAST_CHANCE ? Text.plain("<{}", Priority.percent(LEAST_CHANCE)) : Priority.percent(chance);
    }

    public static Text priorityMonths(Rules rules) {
        return Text.of("{} months", "{} міс.", Priority.leadingMonths(rules.priority()));
    }

    public static Text share(double part, double whole) {
        return whole > 0 ? NumberText.percent(part / whole, 1) : NumberText.NO_VALUE;
    }

    public static Text company(@Nullable String name, Object id) {
        return name == null ? Text.of("Company {}", "Підприємство {}", id) : Text.plain("{}", name);
    }
}
