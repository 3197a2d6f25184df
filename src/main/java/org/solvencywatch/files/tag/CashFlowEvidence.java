package org.solvencywatch.files.tag;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;

/** Infers from the tags of a Form 3 whether it has two columns or four. It must see them all first. */
public final class CashFlowEvidence {
    private boolean directLines;
    private boolean indirectLines;
    private boolean lastColumnsExist;
    private boolean lastColumnsFilled;
    private boolean cashInFourth;

    public void see(AmountTag tag, String cell) {
        int column = tag.cashFlowColumn();
        lastColumnsExist |= column >= 5;
        if (column > 0 && !TagResolver.isNothing(cell)) {
            int code = Integer.parseInt(tag.code());
            directLines |= code <= 3190;
            indirectLines |= code >= 3500;
            lastColumnsFilled |= column >= 5;
            cashInFourth |= column == 4 && (code == 3405 || code == 3415);
        }
    }

    /** The method whose columns the amounts are in, given the one that the form is said to have. Null if in doubt. */
    @Nullable
    CashFlowMethod columns(@Nullable CashFlowMethod stated) {
        if (stated == CashFlowMethod.DIRECT) {
            return stated;
        }
        // Cash in hand is never an outflow, so this is one net column a year, whatever the method.
        if (cashInFourth) {
            return lastColumnsFilled ? null : CashFlowMethod.DIRECT;
        }
        if (stated != null) {
            return stated;
        }
        if (lastColumnsFilled || indirectLines) {
            return lastColumnsExist && !directLines ? CashFlowMethod.INDIRECT : null;
        }
        return directLines || !lastColumnsExist ? CashFlowMethod.DIRECT : null;
    }
}
