package org.solvencywatch.analysis.ratios;

import java.util.List;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.formula.SymbolTable;

/** The list of all ratios, and the parser of formulas that use them. */
public final class Ratios {
    private static final RatioListBuilder DECLARED = declare();
    private static final SymbolTable VOCABULARY = DECLARED.vocabulary();

    public static final List<Ratio> ALL = DECLARED.ratios();
    public static final List<RatioGroup> GROUPS = DECLARED.groups();

    private Ratios() {}

    private static RatioListBuilder declare() {
        RatioListBuilder builder = new RatioListBuilder();
        BalanceRatios.declare(builder);
        IncomeRatios.declare(builder);
        BeaverRatios.declare(builder);
        FundingRatios.declare(builder);
        return builder;
    }

    /** A ratio or a term. */
    public static NamedFormula figure(String id) {
        return VOCABULARY.figure(id);
    }

    /** Reads a formula that may name any ratio, term or fact. */
    public static Formula formula(String text) {
        return VOCABULARY.formula(text);
    }

    /** A copy of the symbol table, to add a model's own names to. */
    public static SymbolTable vocabulary() {
        return VOCABULARY.copy();
    }
}
