package org.solvencywatch.demo;

import java.util.LinkedHashMap;
import java.util.Map;

/** A made-up company's accounts, in hundreds of hryvnias, kept so that they balance exactly. */
final class DemoAccounts {
    private final boolean simplified;
    private final long fixedAssets;
    private final long longLoans;
    private final long cashFloor;
    private long capital;
    private long retained;
    private long stock;
    private long receivables;
    private long usualDebts;

    private int quarters;
    private long sales;
    private long interest;
    private long pretax;
    private long tax;

    DemoAccounts(boolean simplified, long fixedAssets, long stock, long receivables, double coverage) {
        this.simplified = simplified;
        this.fixedAssets = fixedAssets;
        this.stock = stock;
        this.receivables = receivables;
        long cash = (stock + receivables) / 6;
        cashFloor = cash / 5;
        usualDebts = Math.round((double) (stock + receivables + cash) / coverage);
        longLoans = Math.min(fixedAssets / 6, (stock + receivables) / 8);
        long equity = fixedAssets + stock + receivables + cash - usualDebts - longLoans;
        capital = equity / 3;
        retained = equity - capital;
    }

    long tradingAssets() {
        return stock + receivables;
    }

    void startYear() {
        quarters = 0;
        sales = 0;
        interest = 0;
        pretax = 0;
        tax = 0;
    }

    /** Books a quarter. {@code growth} moves stock, receivables and the debts that fund them together. */
    void trade(long quarterSales, long result, double growth, double payout) {
        long quarterTax = Math.max(0, pretax + result) * 18 / 100 - tax;
        quarters++;
        sales += quarterSales;
        interest += longLoans * 4 / 100;
        pretax += result;
        tax += quarterTax;
        long net = result - quarterTax;
        retained += net - Math.round((double) Math.max(0, net) * payout);
        stock = Math.round((double) stock * growth);
        receivables = Math.round((double) receivables * growth);
        usualDebts = Math.round((double) usualDebts * growth);
    }

    void raiseCapital(long amount) {
        capital += amount;
    }

    /** {@code mistake} is equity wrongly shown as owed to suppliers. */
    Map<String, Double> balance(long mistake) {
        long equity = capital + retained;
        // Cash takes up any surplus; once it is down to its floor, unpaid bills take up the shortfall.
        long cash = Math.max(cashFloor, equity + longLoans + usualDebts - fixedAssets - stock - receivables);
        long current = stock + receivables + cash;
        long debts = fixedAssets + current - equity - longLoans;
        long shortLoans = usualDebts / 5;
        long taxes = debts / 16;
        long wages = debts / 20;
        Map<String, Double> lines = new LinkedHashMap<>();
        put(lines, 1010, fixedAssets);
        put(lines, 1011, fixedAssets + fixedAssets * 2 / 3);
        put(lines, 1012, fixedAssets * 2 / 3);
        put(lines, 1095, fixedAssets);
        put(lines, 1100, stock);
        put(lines, 1125, receivables);
        put(lines, 1165, cash);
        put(lines, 1195, current);
        put(lines, 1300, fixedAssets + current);
        put(lines, 1400, capital);
        put(lines, 1420, retained - mistake);
        put(lines, 1495, equity - mistake);
        put(lines, 1510, simplified ? 0 : longLoans);
        put(lines, 1595, longLoans);
        put(lines, 1600, shortLoans);
        put(lines, 1615, debts - shortLoans - taxes - wages + mistake);
        put(lines, 1620, taxes);
        put(lines, 1630, wages);
        put(lines, 1695, debts + mistake);
        put(lines, 1900, fixedAssets + current);
        return lines;
    }

    Map<String, Double> income() {
        long overheads = sales * 12 / 100;
        long costOfSales = sales - overheads - interest - pretax;
        Map<String, Double> lines = new LinkedHashMap<>();
        put(lines, 2000, sales);
        put(lines, 2050, costOfSales);
        if (simplified) {
            put(lines, 2180, overheads);
            put(lines, 2270, interest);
            put(lines, 2280, sales);
            put(lines, 2285, sales - pretax);
            put(lines, 2290, pretax);
            put(lines, 2300, tax);
            put(lines, 2350, pretax - tax);
            return lines;
        }
        putResult(lines, 2090, sales - costOfSales);
        put(lines, 2130, overheads);
        putResult(lines, 2190, pretax + interest);
        put(lines, 2250, interest);
        putResult(lines, 2290, pretax);
        put(lines, 2300, -tax);
        putResult(lines, 2350, pretax - tax);
        costElements(lines, costOfSales + overheads);
        return lines;
    }

    private void costElements(Map<String, Double> lines, long total) {
        long wages = total * 15 / 100;
        long insurance = wages * 22 / 100;
        long depreciation = Math.min(quarters * fixedAssets / 50, total / 4);
        put(lines, 2500, total - wages - insurance - depreciation);
        put(lines, 2505, wages);
        put(lines, 2510, insurance);
        put(lines, 2515, depreciation);
        put(lines, 2550, total);
    }

    /** The full form prints a loss five lines below the profit, without a sign. */
    private static void putResult(Map<String, Double> lines, int profitLine, long result) {
        put(lines, result < 0 ? profitLine + 5 : profitLine, Math.abs(result));
    }

    private static void put(Map<String, Double> lines, int code, long hundreds) {
        if (hundreds != 0) {
            lines.put(Integer.toString(code), (double) hundreds / 10);
        }
    }
}
