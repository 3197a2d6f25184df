package org.solvencywatch.analysis.plan;

import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.finance.ProRata;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.filing.FormSums;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.NumberText;

/**
 * The figures that a plan works on, in hryvnias. A total moves with its lines and is never added up afresh, so a
 * rounding error in the filing cannot move a level.
 */
public final class DraftAccounts {
    static final int CASH = 1165;
    static final int CAPITAL = 1400;
    static final int ADDITIONAL_CAPITAL = 1410;
    static final int RESERVE = 1415;
    static final int RETAINED = 1420;
    static final int EQUITY = 1495;

    private LineAmounts lines;
    private @Nullable IncomeStatement income;

    DraftAccounts(LineAmounts lines, @Nullable IncomeStatement income) {
        this.lines = lines;
        this.income = income;
    }

    Balance balance() {
        return new Balance(lines);
    }

    @Nullable
    IncomeStatement income() {
        return income;
    }

    void setIncome(LineAmounts changed) {
        income = new IncomeStatement(changed);
    }

    void setBalance(LineAmounts changed) {
        lines = changed;
    }

    long line(int code) {
        return lines.get(code);
    }

    /** Changes a line and the totals above it. Its "of which" lines change in proportion. */
    void move(int code, long change) {
        LineAmounts before = lines;
        lines = lines.with(code, before.get(code) + change);
        if (before.get(code) > 0) {
            for (int detail : BalanceLines.detailsOf(code)) {
                lines = lines.with(
                        detail, times(before.get(detail), (double) lines.get(code) / (double) before.get(code)));
            }
        }
        for (FormSums.Total total : FormSums.BALANCE_TOTALS) {
            long moved = total.parts().of(lines) - total.parts().of(before);
            lines = moved == 0 ? lines : lines.with(total.line(), lines.get(total.line()) + moved);
        }
    }

    /** Lowers a line that must hold that much. From a section's total it is taken across the lines, pro rata. */
    void take(int code, long amount) throws PlanRefusedException {
        if (amount > 0 && amount > line(code)) {
            throw new PlanRefusedException(
                    "it takes {} from line {}, which holds {}",
                    "потрібно {} з рядка {}, а в ньому {}",
                    NumberText.thousands(amount),
                    code,
                    NumberText.thousands(line(code)));
        }
        List<Integer> parts = BalanceLines.partsOf(code).stream()
                .filter(part -> line(part) > 0)
                .toList();
        long[] shares =
                ProRata.shares(amount, parts.stream().mapToLong(this::line).toArray());
        for (int i = 0; i < shares.length; i++) {
            move(parts.get(i), -shares[i]);
        }
        move(code, LongStream.of(shares).sum() - amount);
    }

    /** The profit covers an uncovered loss first, and the rest goes to the reserve. */
    void addSanationProfit(long profit) {
        long covering = Math.min(profit, Math.max(0, -line(RETAINED)));
        move(RETAINED, covering);
        move(RESERVE, profit - covering);
    }

    /** What the reserve cannot bear goes to retained earnings. */
    void chargeReserve(long cost) {
        long borne = Math.min(cost, Math.max(0, line(RESERVE)));
        move(RESERVE, -borne);
        move(RETAINED, borne - cost);
    }

    /** Adds another firm's assets and liabilities, line by line. The caller must add its equity. */
    void addAllButEquity(Balance other) {
        LineAmounts added = other.lines();
        for (int i = 0; i < added.size(); i++) {
            int code = added.codeAt(i);
            if (code < CAPITAL || code > EQUITY) {
                lines = lines.with(code, line(code) + added.amountAt(i));
            }
        }
        lines = lines.with(1900, line(1900) - other.equity());
    }

    static long times(long amount, double factor) {
        return factor == 1 ? amount : Math.round((double) amount * factor);
    }
}
