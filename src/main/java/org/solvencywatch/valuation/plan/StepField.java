package org.solvencywatch.valuation.plan;

import java.util.List;
import org.solvencywatch.analysis.plan.BalanceLines;
import org.solvencywatch.i18n.Text;

/** One key of a step in a plan file, with what a form needs to ask for it. */
public record StepField(String key, Kind kind, Text label) {
    /** What the value is. */
    public enum Kind {
        AMOUNT,
        PERCENT,
        PERCENTS,
        DEBT_LINE,
        CURRENT_DEBT_LINE,
        ASSET_LINE,
        BALANCE,
        WORD
    }

    StepField(String key, Kind kind, String english, String ukrainian) {
        this(key, kind, Text.of(english, ukrainian));
    }

    /** The label with the unit. */
    public Text caption() {
        return switch (kind) {
            case AMOUNT, BALANCE -> Text.of("{}, UAH thousand", "{}, тис. грн", label);
            case PERCENT, PERCENTS -> Text.plain("{}, %", label);
            case DEBT_LINE, CURRENT_DEBT_LINE, ASSET_LINE, WORD -> label;
        };
    }

    /** The lines that it can name; empty for any other kind. */
    public List<Integer> lines() {
        return switch (kind) {
            case DEBT_LINE -> BalanceLines.DEBTS;
            case CURRENT_DEBT_LINE -> BalanceLines.CURRENT_DEBTS;
            case ASSET_LINE -> BalanceLines.SALEABLE_ASSETS;
            case AMOUNT, PERCENT, PERCENTS, BALANCE, WORD -> List.of();
        };
    }
}
