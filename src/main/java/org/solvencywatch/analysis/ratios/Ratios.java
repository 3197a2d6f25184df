package org.solvencywatch.analysis.ratios;

import java.util.List;
import org.solvencywatch.analysis.formula.Figure;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.Vocabulary;

/** Every ratio. */
public final class Ratios {
    private static final RatioBook BOOK = declare();
    private static final Vocabulary VOCABULARY = BOOK.vocabulary();

    public static final List<Ratio> ALL = BOOK.ratios();
    public static final List<RatioGroup> GROUPS = BOOK.groups();

    private Ratios() {}

    private static RatioBook declare() {
        RatioBook book = new RatioBook();
        BalanceRatios.declare(book);
        FlowRatios.declare(book);
        BeaverRatios.declare(book);
        return book;
    }

    /** A ratio or a term. */
    public static Figure figure(String id) {
        return VOCABULARY.figure(id);
    }

    /** Reads a formula that may name any ratio, term or fact. */
    public static Formula formula(String text) {
        return VOCABULARY.formula(text);
    }

    /** To add names of one's own to. */
    public static Vocabulary vocabulary() {
        return VOCABULARY.copy();
    }
}
