package org.solvencywatch.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.solvencywatch.analysis.bankclass.BandedRatio;
import org.solvencywatch.analysis.bankclass.BankClass;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** The central bank's debtor class with each ratio's band and points, for the company report. */
public final class BankClassSection {
    public static final Text TITLE =
            Text.of("The central bank's debtor class, indicative", "Орієнтовний клас боржника за положенням НБУ № 351");

    private BankClassSection() {}

    /** The class and the signs that cap it, in a sentence or more; or why there is none. */
    public static Text summary(PeriodAccounts accounts) {
        MissingReason obstacle = BankClass.obstacle(accounts);
        if (obstacle != null) {
            return Text.of("No central bank class: {}.", "Клас за положенням НБУ не визначено: {}.", obstacle.text());
        }
        BankClass found = BankClass.of(accounts);
        List<Text> sentences = new ArrayList<>(List.of(Text.of(
                "Indicative central bank class: {} of 9, {}.",
                "Орієнтовний клас за положенням НБУ: {} із 9, {}.",
                found.number(),
                found.defaultRange())));
        found.caps().forEach(cap -> sentences.add(Text.plain("{}.", cap.text().capitalised())));
        return Text.join(" ", sentences);
    }

    public static void write(PeriodAccounts accounts, TextDocument page) {
        page.paragraph(summary(accounts));
        if (BankClass.obstacle(accounts) != null) {
            return;
        }
        BankClass found = BankClass.of(accounts);
        TextTable table = page.table("<><>>>")
                .headings(
                        Text.of("Ratio", "Показник"),
                        Text.of("Value", "Значення"),
                        Text.of("Band", "Діапазон"),
                        Text.of("Points", "Бали"),
                        Text.of("Weight", "Вага"),
                        Text.of("Adds", "Внесок"));
        for (BandedRatio each : found.ratios()) {
            table.row(
                    Text.plain("К{}: {}", each.term().ratio(), each.ratio().name()),
                    value(each),
                    band(each),
                    NumberText.of(each.points()),
                    NumberText.of(each.term().weight()),
                    NumberText.of(each.weighted()));
        }
        table.row(
                Text.of("Intercept", "Вільний член"),
                null,
                null,
                null,
                null,
                NumberText.of(found.model().intercept()));
        table.row(Text.of("Score", "Інтегральний показник"), null, null, null, null, NumberText.of(found.score()));
        page.gap();
        page.add(table);
        page.gap();
        found.ratios()
                .forEach(each -> page.paragraph(Text.plain(
                        "К{} = {}",
                        each.term().ratio(),
                        each.ratio().codes(found.model().small()))));
        page.paragraph(Text.of(
                "By {}, in the tables of {}, on the report for {}. Twelve months: {}. Classes 1 to 8 start at {}.",
                "Застосовано: {}, таблиці в редакції {}, звіт за {}. Дванадцять місяців: {}. Нижні межі класів 1–8: {}.",
                found.modelName(),
                accounts.rules().bankTables().edition(),
                found.period(),
                found.basis().words,
                Text.join(
                        "; ",
                        found.model().floors().stream().map(NumberText::of).toList())));
        page.paragraph(
                Text.of(
                        "A bank goes on to adjust the class for overdue debt, the Credit Register, the debtor's group and the signs that cap it. None of that is applied here.",
                        "Банк коригує клас з огляду на прострочення, Кредитний реєстр, групу боржника й ознаки високого ризику. Тут цих коригувань не зроблено."));
    }

    private static Text value(BandedRatio each) {
        Double value = each.value();
        if (value == null) {
            return NumberText.NO_VALUE;
        }
        List<Double> cuts = each.term().cuts().stream()
                .map(cut -> inUnit(each, cut).doubleValue())
                .toList();
        return each.ratio().isInDays()
                ? Text.of("{} days", "{} дн.", NumberText.rounded(value, 1, cuts))
                : Text.plain("{}%", NumberText.rounded(100 * value, 1, cuts));
    }

    /** The tables multiply days by 100, as they do shares. */
    private static BigDecimal inUnit(BandedRatio each, BigDecimal cut) {
        return each.ratio().isInDays() ? cut.movePointLeft(2).stripTrailingZeros() : cut;
    }

    private static Text band(BandedRatio each) {
        int band = each.band();
        int bands = each.term().points().size();
        if (band == 0) {
            return Text.of("none: the denominator is not positive", "немає: знаменник не додатний");
        }
        IntFunction<Text> cut = index -> Text.plain(
                each.ratio().isInDays() ? "{}" : "{}%",
                NumberText.of(inUnit(each, each.term().cuts().get(index))));
        Text range;
        if (each.value() == null) {
            range = Text.of("the denominator is zero", "знаменник дорівнює нулю");
        } else if (band == 1 || band == bands) {
            range = band == 1 ? Text.plain("< {}", cut.apply(0)) : Text.plain("≥ {}", cut.apply(band - 2));
        } else {
            range = Text.of("{} to {}", "від {} до {}", cut.apply(band - 2), cut.apply(band - 1));
        }
        return Text.of("{} of {}: {}", "{} із {}: {}", band, bands, range);
    }
}
