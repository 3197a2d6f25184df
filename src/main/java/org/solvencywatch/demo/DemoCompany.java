package org.solvencywatch.demo;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;

/** One made-up company, simulated a quarter at a time. */
final class DemoCompany {
    private static final List<String> STEMS = List.of(
            "Верб", "Ясен", "Дубр", "Калин", "Терн", "Явор", "Барв", "Мальв", "Сокор", "Журав", "Любист", "Чебр",
            "Полин", "Ромен", "Живиц", "Смерек");
    private static final List<String> ENDINGS =
            List.of("іон", "екса", "ара", "алія", "іана", "ерра", "овія", "еста", "ум", "анта");

    private final Random random;
    private final String code;
    private final String name;
    private final DemoIndustry industry;
    private final DemoScenario story;
    private final boolean large;
    private final boolean quarterly;
    /** The step at which its scenario's event happens. */
    private final int turn;

    private final double margin;
    private final DemoAccounts books;
    private final Map<Period, Map<String, Double>> incomes = new HashMap<>();
    private Map<String, Double> yearOpening;
    private double sales;
    private @Nullable RawFiling heldBack;

    DemoCompany(int number, Random random) {
        this.random = random;
        // No real code starts with 99.
        String digits = Integer.toString(9_900_000 + 9 * number + random.nextInt(9));
        code = digits + CompanyId.checkDigit(digits);
        industry = pick(List.of(DemoIndustry.values()));
        story = DemoScenario.ofCompany(number);
        // From 300 thousand to 300 million hryvnias a quarter, most of them small.
        sales = 3000 * Math.pow(1000, Math.pow(random.nextDouble(), 1.4));
        large = sales > 400_000;
        quarterly = story != DemoScenario.STEADY || sales > 10_000;
        name = (large && random.nextBoolean() ? "ПрАТ" : sales < 10_000 ? "ПП" : "ТОВ") + " «" + pick(STEMS)
                + pick(ENDINGS) + "-" + industry.word + "»";
        turn = switch (story) {
            case RECOVERS -> random.nextInt(2);
            case FILES_LATE, FALLS_SILENT -> random.nextInt(3);
            case SLIDES -> random.nextInt(DemoEconomy.QUARTERS);
            case STEADY, CORRECTS, WITHDRAWS -> 1 + random.nextInt(DemoEconomy.QUARTERS - 2);
        };
        margin = 0.03 + 0.06 * random.nextDouble();
        double coverage = story == DemoScenario.STEADY
                ? 1.6 + 5 * Math.pow(random.nextDouble(), 2)
                : 1.6 + 0.3 * random.nextDouble();
        books = new DemoAccounts(
                !large,
                hundreds(industry.fixedAssets),
                hundreds(industry.stock),
                hundreds(industry.receivables),
                coverage);
        yearOpening = books.balance(0);
    }

    /** Trades for a quarter, and returns what the company files after it. {@code step} counts quarters from 0, and {@code left} those still to come. */
    List<RawFiling> live(Period period, int step, int left) {
        if (period.quarter() == 1) {
            yearOpening = books.balance(0);
            books.startYear();
        }
        trade(period, step - turn);
        incomes.put(period, books.income());
        boolean silent = story == DemoScenario.FALLS_SILENT && left < 2;
        return !silent && (quarterly || period.isAnnual()) ? file(period, step - turn) : List.of();
    }

    private void trade(Period period, int sinceTurn) {
        boolean rescued = story == DemoScenario.RECOVERS && sinceTurn > 6;
        boolean sliding = story.slides() && sinceTurn >= 0 && !rescued;
        if (rescued && sinceTurn <= 8) {
            books.raiseCapital(books.tradingAssets() * 3 / 10);
        }
        double growth = (sliding ? 0.95 : 1.015) + 0.015 * random.nextGaussian();
        sales *= growth;
        long sold = hundreds(1 + industry.seasonality * Math.sin((period.quarter() - 2) * Math.PI / 2));
        double result = sliding
                ? (double) -books.tradingAssets() * (0.12 - 0.01 * Math.min(sinceTurn, 4) + 0.004 * random.nextDouble())
                : (double) sold * (margin + 0.015 * random.nextGaussian());
        books.trade(sold, Math.round(result), sliding ? 1 : growth, story == DemoScenario.STEADY ? 0.4 : 0.85);
    }

    private List<RawFiling> file(Period period, int sinceTurn) {
        int day = period.isAnnual() ? 35 + random.nextInt(15) : 12 + random.nextInt(10);
        if (sinceTurn == 0 && (story == DemoScenario.CORRECTS || story == DemoScenario.WITHDRAWS)) {
            RawFiling wrong =
                    report(period, 0, day, books.tradingAssets() * 6 / 10).build();
            return story == DemoScenario.CORRECTS
                    ? List.of(wrong, report(period, 1, day + 6, 0).build())
                    : List.of(
                            wrong,
                            header(period, 1, day + 3).withdrawn(true).build(),
                            report(period, 2, day + 6, 0).build());
        }
        if (story == DemoScenario.FILES_LATE && heldBack == null && period.isAnnual() && sinceTurn >= 5) {
            heldBack = report(period, 0, 118, 0).build();
            return List.of();
        }
        RawFiling.Builder filing = report(period, 0, day, 0);
        if (story == DemoScenario.FALLS_SILENT && sinceTurn >= 4) {
            filing.facts().put(Fact.LOAN_DEFAULT.key(), 1.0);
        }
        RawFiling report = filing.build();
        return heldBack != null && period.quarter() == 1 && heldBack.year() == period.year() - 1
                ? List.of(report, heldBack)
                : List.of(report);
    }

    private RawFiling.Builder report(Period period, int revision, int day, long mistake) {
        RawFiling.Builder filing = header(period, revision, day);
        filing.current(Form.BALANCE).putAll(books.balance(mistake));
        filing.comparative(Form.BALANCE).putAll(yearOpening);
        filing.current(Form.INCOME).putAll(books.income());
        Map<String, Double> yearBefore = incomes.get(period.plus(-4));
        if (yearBefore != null) {
            filing.comparative(Form.INCOME).putAll(yearBefore);
        }
        return filing;
    }

    private RawFiling.Builder header(Period period, int revision, int daysAfterEnd) {
        return new RawFiling.Builder()
                .companyId(code)
                .companyName(name)
                .kved(industry.kved)
                .period(period)
                .revision(revision)
                .filedAt(period.lastDay().plusDays(daysAfterEnd).atTime(9, 0).toInstant(ZoneOffset.UTC));
    }

    private long hundreds(double quartersOfSales) {
        return Math.round(sales * quartersOfSales);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
