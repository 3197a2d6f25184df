package org.solvencywatch.valuation;

import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A valuation method has no result: the case file is wrong, or lacks its inputs. */
final class ValuationException extends Exception {
    final transient Text reason;

    /** The line of the case file that is wrong; 0 where the inputs just do not allow the method. */
    final int line;

    ValuationException(Text reason) {
        this(reason, 0);
    }

    ValuationException(Text reason, int line) {
        super(reason.in(Language.EN), null, false, false);
        this.reason = reason;
        this.line = line;
    }
}
