package org.solvencywatch.analysis.formula;

import org.solvencywatch.filing.Fact;
import org.solvencywatch.i18n.Text;

/** Why a formula, a model or a class has no value. */
public record MissingReason(Code code, Text text) {
    public static final MissingReason NO_BALANCE = new MissingReason(
            Code.NO_BALANCE, Text.of("no balance sheet, or an empty one", "балансу немає або він порожній"));
    public static final MissingReason NO_INCOME =
            new MissingReason(Code.NO_INCOME, Text.of("no income statement", "немає звіту про фінансові результати"));
    public static final MissingReason NO_CASH_FLOW = new MissingReason(
            Code.NO_CASH_FLOW, Text.of("no cash flow statement", "немає звіту про рух грошових коштів"));
    public static final MissingReason NO_KVED =
            new MissingReason(Code.NO_KVED, Text.of("no KVED activity code", "не вказано КВЕД"));
    static final MissingReason NO_OPENING =
            new MissingReason(Code.NO_OPENING, Text.of("no balance sheet for 1 January", "немає балансу на 1 січня"));
    static final MissingReason NO_YEAR_AGO =
            new MissingReason(Code.NO_HISTORY, Text.of("no figures for a year ago", "немає показників за минулий рік"));
    static final MissingReason NO_PREVIOUS =
            new MissingReason(Code.NO_HISTORY, Text.of("no earlier figures", "немає попередніх показників"));
    static final MissingReason NO_COST_ELEMENTS = new MissingReason(
            Code.NO_COST_ELEMENTS, Text.of("lines 2500-2550 are blank", "рядки 2500-2550 не заповнено"));

    /** The names are published on assessments. */
    public enum Code {
        NO_BALANCE,
        NO_INCOME,
        NO_OPENING,
        NO_HISTORY,
        NO_COST_ELEMENTS,
        NO_FACT,
        NO_RULE,
        NO_KVED,
        NOT_POSITIVE,
        NOT_APPLICABLE,
        NO_CASH_FLOW
    }

    static MissingReason noFact(Fact fact) {
        return new MissingReason(Code.NO_FACT, Text.of("missing data: {}", "бракує даних: {}", FactNames.of(fact)));
    }

    static MissingReason notPositive(Text divisor) {
        return new MissingReason(
                Code.NOT_POSITIVE, Text.of("zero or negative: {}", "нуль або від’ємне значення: {}", divisor));
    }
}
