package org.solvencywatch.analysis.bankclass;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.i18n.Text;

/** A sign in the statements for which paragraph 162 of Regulation 351 gives class 9 at best. */
public enum ClassCap {
    NEGATIVE_EQUITY,
    HEAVY_DEBT,
    THIN_EQUITY,
    YEAR_OF_LOSSES;

    private static final String FINANCE = "K";
    private static final int YEAR_ENDS = 3;
    private static final BigDecimal DEBT_TO_SALES = new BigDecimal("2.5");
    private static final BigDecimal DEBT_TO_EARNINGS = BigDecimal.valueOf(5);
    private static final DebtorFigures.Sum NET_DEBT = DebtorFigures.Sum.of("N");
    private static final DebtorFigures.Sum SALES = DebtorFigures.Sum.of("S");
    private static final DebtorFigures.Sum GROSS = DebtorFigures.Sum.of("G");
    private static final DebtorFigures.Sum EARNINGS = DebtorFigures.Sum.of("O+2515");

    static List<ClassCap> shownBy(PeriodAccounts accounts, DebtorFigures figures, String section) {
        Balance balance = requireNonNull(accounts.balance());
        boolean finance = section.equals(FINANCE);
        return Stream.of(values())
                .filter(cap -> switch (cap) {
                    case NEGATIVE_EQUITY -> hasLastingNegativeEquity(accounts);
                    case HEAVY_DEBT -> !finance && hasHeavyDebt(figures);
                    case THIN_EQUITY -> finance && 10 * balance.equity() < balance.assets();
                    case YEAR_OF_LOSSES ->
                        finance
                                && figures.flows().basis() != TwelveMonthFlows.Basis.ANNUALISED
                                && figures.flows().of(IncomeStatement::netResult) < 0;
                })
                .toList();
    }

    private static boolean hasLastingNegativeEquity(PeriodAccounts accounts) {
        PeriodAccounts yearEnd = accounts;
        for (int back = 0; back < YEAR_ENDS; back++) {
            yearEnd = back == 0 && accounts.period().isAnnual() ? accounts : yearEnd.opening();
            Balance balance = yearEnd.balance();
            if (balance == null || balance.equity() >= 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasHeavyDebt(DebtorFigures figures) {
        BigDecimal debt = figures.scaled(NET_DEBT);
        return debt.signum() > 0
                && debt.compareTo(DEBT_TO_SALES.multiply(figures.scaled(SALES))) > 0
                && debt.compareTo(DEBT_TO_EARNINGS.multiply(figures.scaled(figures.small() ? GROSS : EARNINGS))) > 0;
    }

    public Text text() {
        return Text.of(
                "a bank would give class 9 at best, since {}",
                "банк визначив би клас не вище 9, бо {}",
                switch (this) {
                    case NEGATIVE_EQUITY ->
                        Text.of(
                                "equity was negative at the last three year ends",
                                "власний капітал був від’ємним на кінець кожного з трьох останніх років");
                    case HEAVY_DEBT ->
                        Text.of(
                                "net debt is over 2.5 times sales and over 5 times earnings",
                                "чистий борг більш ніж у 2,5 раза перевищує чистий дохід і більш ніж у 5 разів — прибуток");
                    case THIN_EQUITY ->
                        Text.of(
                                "a financial firm's equity is under 10% of its assets",
                                "власний капітал фінансової установи менший за 10% активів");
                    case YEAR_OF_LOSSES ->
                        Text.of(
                                "a financial firm made a loss over twelve months",
                                "фінансова установа збиткова за дванадцять місяців");
                });
    }
}
