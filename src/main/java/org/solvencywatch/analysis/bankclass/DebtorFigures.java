package org.solvencywatch.analysis.bankclass;

import java.math.BigDecimal;
import java.util.List;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.ExactFraction;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.LineSum;

/** A debtor's closing balance and twelve months of income, read as Regulation 351 reads them. */
record DebtorFigures(LineAmounts balance, TwelveMonthFlows flows, boolean small) {
    /** The regulation's terms, with their lines on the full forms and on the simplified ones. */
    enum Term {
        /** Debt less cash. */
        N("1510+1515+1600+1610-1165", "1595+1600+1610-1165"),
        /** Debt. */
        D("1510+1515+1600+1610", "1595+1600+1610"),
        /** Working capital of operations. */
        W("1195-1160-1165-1190-1695+1600+1610+1690"),
        /** Sales. */
        S("2000+2010", "2000"),
        /** Gross result. */
        G("2090-2095", "2000-2050"),
        /** Operating result. */
        O("2190-2195", "2000-2050+2120-2180"),
        /** Result before tax. */
        P("2190-2195+2220-2250", "2290-2295"),
        /** Finance costs. */
        F("2250", "2165+2270"),
        /** Finance costs less other income. */
        H("2250-2160-2240", "2165+2270-2160-2240");

        private final String full;
        private final String simplified;

        Term(String full, String simplified) {
            this.full = full;
            this.simplified = simplified;
        }

        Term(String lines) {
            this(lines, lines);
        }
    }

    /** Terms and lines of one statement, added up. */
    record Sum(String full, String simplified, LineSum onFull, LineSum onSimplified) {
        private Sum(String full, String simplified) {
            this(full, simplified, new LineSum(full), new LineSum(simplified));
        }

        /** Such as {@code O+2515}. A term can only be added. */
        static Sum of(String formula) {
            String full = formula;
            String simplified = formula;
            for (Term term : Term.values()) {
                full = full.replace(term.name(), term.full);
                simplified = simplified.replace(term.name(), term.simplified);
            }
            return new Sum(full, simplified);
        }

        /** In line codes, in brackets where there are several. */
        String codes(boolean small) {
            String lines = small ? simplified : full;
            return lines.length() == 4 ? lines : "(" + lines.replace("+", " + ").replace("-", " − ") + ")";
        }
    }

    private static final LineSum OTHER_COSTS = new LineSum("2285-2050-2165-2270");
    private static final LineSum OTHER_INCOME = new LineSum("2280-2000-2120-2160");

    /** The size follows the form. Months on different forms cannot be added up, so the year to date is then annualised. */
    static DebtorFigures of(Balance balance, TwelveMonthFlows flows) {
        List<LineAmounts> columns = flows.columns();
        boolean small = isSimplified(columns.get(0));
        boolean sizeChanged = columns.size() > 1
                && (isSimplified(columns.get(1)) != small
                        || (!columns.get(2).isEmpty() && isSimplified(columns.get(2)) != small));
        TwelveMonthFlows year = sizeChanged ? flows.annualised() : flows;
        return new DebtorFigures(
                balance.lines(),
                small
                        ? new TwelveMonthFlows(
                                year.basis(),
                                year.quarter(),
                                year.columns().stream()
                                        .map(DebtorFigures::completed)
                                        .toList())
                        : year,
                small);
    }

    private static boolean isSimplified(LineAmounts income) {
        return income.get(2280) != 0 || income.get(2285) != 0 || income.isEmpty();
    }

    /** Some data sets lack lines 2180 and 2240 of the simplified forms, but their totals include them. */
    private static LineAmounts completed(LineAmounts income) {
        return filled(filled(income, 2180, OTHER_COSTS), 2240, OTHER_INCOME);
    }

    private static LineAmounts filled(LineAmounts income, int line, LineSum rest) {
        long amount = income.get(line) == 0 ? rest.of(income) : 0;
        return amount > 0 ? income.with(line, amount) : income;
    }

    /** In hryvnias times a factor that is the same for every sum, which keeps annualised amounts whole. */
    BigDecimal scaled(Sum sum) {
        LineSum lines = small ? sum.onSimplified() : sum.onFull();
        ExactFraction income = flows.exactly(lines::of);
        return BigDecimal.valueOf(income.numerator() + lines.of(balance) * income.denominator());
    }
}
