package org.solvencywatch.i18n;

import org.jspecify.annotations.Nullable;

/** A number that can be written with more decimals, to match the others in its column. */
public interface DecimalText extends Text {
    int decimals();

    /** With at least so many decimals. */
    DecimalText widenedTo(int decimals);

    /** Zero for a cell that is not a number. */
    static int decimalsOf(@Nullable Object cell) {
        return cell instanceof DecimalText number ? number.decimals() : 0;
    }
}
