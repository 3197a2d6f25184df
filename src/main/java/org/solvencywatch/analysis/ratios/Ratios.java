package org.solvencywatch.analysis.ratios;

import java.util.List;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.formula.SymbolTable;

/** The list of all ratios, and the parser of formulas that use them. */
public final class Ratios {
    private static final RatioRegistry BOOK = declare();
    private static final SymbolTable VOCABULARY = BOOK.vocabulary();

    public static final List<Ratio> ALL = BOOK.ratios();
    public static final List<RatioGroup> GROUPS = BOOK.groups();

    private Ratios() {}

    private static RatioRegistry declare() {
        RatioRegistry book = new RatioRegistry();
        BalanceRatios.declare(book);
        IncomeRatios.declare(book);
        BeaverRatios.declare(book);
        return book;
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
