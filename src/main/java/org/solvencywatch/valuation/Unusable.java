package org.solvencywatch.valuation;

import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;

/** Why a method has no result. */
final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    final transient Text reason;

    /** Of the case file, where something in it is wrong; 0 where the inputs just do not allow the method. */
    final int line;

    Unusable(Text reason) {
        this(reason, 0);
    }

    Unusable(Text reason, int line) {
        super(reason.in(Language.EN), null, false, false);
        this.reason = reason;
        this.line = line;
    }
}
