package org.solvencywatch.analysis.formula;

import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Fact;

/** Why there is no value. */
public record Gap(Code code, Text words) {
    public static final Gap NO_BALANCE =
            new Gap(Code.NO_BALANCE, Text.of("no balance, or an empty one", "балансу немає або він порожній"));
    public static final Gap NO_INCOME =
            new Gap(Code.NO_INCOME, Text.of("no income statement", "немає звіту про фінансові результати"));
    public static final Gap NO_KVED = new Gap(Code.NO_KVED, Text.of("no KVED", "не вказано КВЕД"));
    static final Gap NO_OPENING =
            new Gap(Code.NO_OPENING, Text.of("no balance for 1 January", "немає балансу на 1 січня"));
    static final Gap NO_YEAR_AGO =
            new Gap(Code.NO_HISTORY, Text.of("no figures for a year ago", "немає показників за минулий рік"));
    static final Gap NO_PREVIOUS =
            new Gap(Code.NO_HISTORY, Text.of("no earlier figures", "немає попередніх показників"));
    static final Gap NO_COST_ELEMENTS =
            new Gap(Code.NO_COST_ELEMENTS, Text.of("lines 2500-2550 are blank", "рядки 2500-2550 не заповнено"));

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
        NOT_APPLICABLE
    }

    static Gap noFact(Fact fact) {
        return new Gap(Code.NO_FACT, Text.of("needs the fact {}", "потрібен факт {}", fact.key()));
    }

    static Gap notPositive(Text divisor) {
        return new Gap(Code.NOT_POSITIVE, Text.of("zero or negative: {}", "нуль або від’ємне значення: {}", divisor));
    }
}
