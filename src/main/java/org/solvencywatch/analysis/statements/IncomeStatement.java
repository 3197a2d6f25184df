package org.solvencywatch.analysis.statements;

import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.LineSum;

/** An income statement from 1 January to the end of a period, in whole hryvnias. */
public record IncomeStatement(LineAmounts lines) {
    private static final LineSum COST_ELEMENTS = new LineSum("2500+2505+2510+2515+2520+2550");
    private static final LineSum OPERATING_COSTS = new LineSum("2050+2130+2150+2180");

    public long sales() {
        return lines.get(2000);
    }

    public long grossResult() {
        return has(2090) ? result(2090) : sales() - lines.get(2050);
    }

    /** Simplified forms have none. */
    public boolean hasOperatingResult() {
        return has(2190);
    }

    public long operatingResult() {
        return has(2190) ? result(2190) : pretaxResult();
    }

    public long pretaxResult() {
        return has(2290) ? result(2290) : netResult();
    }

    public long ebit() {
        return pretaxResult() + lines.get(2250);
    }

    /** Taken from the results around it, because the full and the simplified form give line 2300 opposite signs. */
    public long tax() {
        return has(2290) ? result(2290) + lines.get(2305) + lines.get(2310) - netResult() : 0;
    }

    public long netResult() {
        return result(2350);
    }

    public long costs() {
        return lines.get(2285) != 0 ? lines.get(2285) : OPERATING_COSTS.of(lines);
    }

    /** Whether depreciation and staff costs are known. */
    public boolean hasCostElements() {
        return COST_ELEMENTS.filledIn(lines) > 0;
    }

    public ExactFraction netMargin() {
        return new ExactFraction(netResult(), sales());
    }

    /** Simplified forms sign a result; full ones print a loss five lines below the profit. */
    private long result(int profitLine) {
        return lines.get(profitLine) - lines.get(profitLine + 5);
    }

    private boolean has(int profitLine) {
        return lines.get(profitLine) != 0 || lines.get(profitLine + 5) != 0;
    }
}
