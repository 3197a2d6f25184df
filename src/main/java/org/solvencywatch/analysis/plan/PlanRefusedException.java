package org.solvencywatch.analysis.plan;

import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A step cannot be taken, or the balance allows none. */
public final class PlanRefusedException extends Exception {
    public final transient Text reason;

    /** The step's number from 1; 0 where the fault is in the balance. */
    public final int step;

    PlanRefusedException(String english, String ukrainian, Object... values) {
        this(Text.of(english, ukrainian, values), 0);
    }

    PlanRefusedException(Text reason, int step) {
        super(reason.in(Language.EN), null, false, false);
        this.reason = reason;
        this.step = step;
    }
}
