package org.solvencywatch.analysis.statements;

import org.solvencywatch.filing.LineAmounts;

/** A balance at one date, in whole hryvnias. */
public record Balance(LineAmounts lines) {
    public long assets() {
        return lines.get(1300);
    }

    public long liabilities() {
        return lines.get(1595) + lines.get(1695) + lines.get(1700);
    }

    public long equity() {
        return lines.get(1495);
    }

    public long ownWorkingCapital() {
        return equity() - lines.get(1095);
    }

    /** Cash and financial investments: what the company could pay with today. */
    public long liquidAssets() {
        return lines.get(1030) + lines.get(1035) + lines.get(1160) + lines.get(1165);
    }

    /** Пп, current solvency. */
    public long pp() {
        return liquidAssets() - lines.get(1695);
    }

    /** Кп, the coverage ratio. */
    public ExactFraction kp() {
        return new ExactFraction(lines.get(1195), lines.get(1695));
    }

    /** Кз, the own funds ratio. */
    public ExactFraction kz() {
        return new ExactFraction(ownWorkingCapital(), lines.get(1195));
    }
}
