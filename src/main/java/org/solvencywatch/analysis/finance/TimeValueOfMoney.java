package org.solvencywatch.analysis.finance;

/** Discounting. Rates are fractions a year, and a flow comes at the end of its year. */
public final class TimeValueOfMoney {
    private TimeValueOfMoney() {}

    public static double presentValue(double amount, double rate, double years) {
        return amount / StrictMath.pow(1 + rate, years);
    }

    /** Of a flow that starts a year from now and grows for ever, more slowly than the rate. */
    public static double perpetuity(double firstFlow, double rate, double growth) {
        return firstFlow / (rate - growth);
    }

    /** The yearly rate that a twelfth of this one, compounded monthly, comes to. */
    public static double compoundedMonthly(double rate) {
        return StrictMath.pow(1 + rate / 12, 12) - 1;
    }

    /** Ring's capitalisation rate: the capital comes back in equal parts. */
    public static double ring(double rate, int years) {
        return rate + 1.0 / years;
    }

    /** Inwood's: it comes back through a sinking fund that earns the rate. */
    public static double inwood(double rate, int years) {
        return rate == 0 ? ring(0, years) : rate + rate / StrictMath.expm1(years * StrictMath.log1p(rate));
    }

    public static double capm(double riskFree, double beta, double market) {
        return riskFree + beta * (market - riskFree);
    }

    public static double wacc(double debtShare, double costOfDebt, double tax, double costOfEquity) {
        return debtShare * costOfDebt * (1 - tax) + (1 - debtShare) * costOfEquity;
    }
}
