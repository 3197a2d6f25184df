package org.solvencywatch.analysis.figures;

import org.solvencywatch.filing.Lines;

/** An income statement from 1 January to the end of a period, in whole hryvnias. */
public record Income(Lines lines) {
    public long sales() {
        return lines.get(2000);
    }

    /** Simplified forms sign line 2350; full ones put a loss in 2355. */
    public long netResult() {
        return lines.get(2350) - lines.get(2355);
    }

    public Fraction netMargin() {
        return new Fraction(netResult(), sales());
    }
}
