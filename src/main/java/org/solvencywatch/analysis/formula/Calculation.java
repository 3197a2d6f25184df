package org.solvencywatch.analysis.formula;

import java.util.function.Function;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/**
 * What a formula computes. It is a class and not a function, because an assessment takes over a thousand steps, and a
 * virtual call costs far less than a lambda's.
 */
public abstract class Calculation {
    abstract FormulaValue of(PeriodAccounts accounts);

    static Calculation by(Function<PeriodAccounts, FormulaValue> function) {
        return new Calculation() {
            @Override
            FormulaValue of(PeriodAccounts accounts) {
                return function.apply(accounts);
            }
        };
    }

    static Calculation balanceLine(int code) {
        FormulaValue none = FormulaValue.missing(MissingReason.NO_BALANCE);
        return new Calculation() {
            @Override
            FormulaValue of(PeriodAccounts accounts) {
                Balance balance = accounts.balance();
                return balance == null
                        ? none
                        : FormulaValue.of((double) balance.lines().get(code));
            }
        };
    }

    static Calculation operation(Calculation left, FormulaOperator operator, Calculation right) {
        return new Calculation() {
            @Override
            FormulaValue of(PeriodAccounts accounts) {
                FormulaValue value = left.of(accounts);
                return value.isKnown() ? value.with(right.of(accounts), operator) : value;
            }
        };
    }

    /** Gives {@code otherwise} in place of a value that is zero or negative. */
    static Calculation positive(Calculation operand, FormulaValue otherwise) {
        return new Calculation() {
            @Override
            FormulaValue of(PeriodAccounts accounts) {
                FormulaValue value = operand.of(accounts);
                return value.isKnown() && value.number() <= 0 ? otherwise : value;
            }
        };
    }

    static Calculation memoized(Calculation calculation, int slot) {
        return new Calculation() {
            @Override
            FormulaValue of(PeriodAccounts accounts) {
                if (accounts.recall(slot, this) instanceof FormulaValue known) {
                    return known;
                }
                FormulaValue value = calculation.of(accounts);
                accounts.remember(slot, this, value);
                return value;
            }
        };
    }
}
