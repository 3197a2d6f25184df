package org.solvencywatch.valuation;

import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** A valuation as text for a terminal. */
public final class ValuationText {
    private ValuationText() {}

    public static String of(Valuation valuation, Language language) {
        TextDocument page = new TextDocument(language);
        page.line(Text.of("Valuation{}", "Оцінка{}", valuation.name == null ? "" : ": " + valuation.name));
        Assessment filed = valuation.filed;
        if (filed != null) {
            page.line(Text.of(
                    "From the filings of {}{} for {}",
                    "За звітністю {}{} за {}",
                    filed.company(),
                    filed.name() == null ? "" : " " + filed.name(),
                    filed.period()));
            filed.quality()
                    .forEach(fault -> page.paragraph(
                            Text.of("Fault in the filing: {}.", "Недолік звітності: {}.", fault.message())));
        }
        valuation.done.forEach((approach, workings) -> {
            page.heading(approach.title());
            write(workings, page);
        });
        if (!valuation.undone.isEmpty()) {
            page.heading(Text.of("Not calculated", "Не розраховано"));
            valuation.undone.forEach(
                    (approach, why) -> page.paragraph(Text.plain("{}: {}.", approach.title(), why.reason)));
        }
        page.gap();
        page.line(Text.of(
                "Amounts are in thousands of hryvnias. This is a calculation on the given assumptions, not an appraisal.",
                "Суми — у тисячах гривень. Це розрахунок за заданими припущеннями, а не звіт оцінювача."));
        return page.toString();
    }

    private static void write(ValuationSteps workings, TextDocument page) {
        TextTable steps = page.table("<><");
        workings.steps.forEach(step -> steps.row(step.label(), step.quantity().result(step.value()), step.how()));
        page.add(steps);
        if (!workings.payouts.isEmpty()) {
            TextTable payouts = page.table("<>>>>")
                    .row(
                            null,
                            Text.of("Claim", "Вимога"),
                            Text.of("Paid", "Сплачено"),
                            Text.of("Loss", "Втрата"),
                            Text.of("Coverage", "Покриття"));
            workings.payouts.forEach(each -> payouts.row(
                    each.creditor() == null
                            ? Text.of("Rank {}", "Черга {}", each.rank())
                            : "  " + SafeText.cut(each.creditor(), 40),
                    QuantityKind.AMOUNT.result(each.claim()),
                    QuantityKind.AMOUNT.result(each.paid()),
                    QuantityKind.AMOUNT.result(each.claim() - each.paid()),
                    QuantityKind.RATE.result(each.coverage())));
            page.gap();
            page.add(payouts);
        }
        if (!workings.notes.isEmpty()) {
            page.gap();
            workings.notes.forEach(page::paragraph);
        }
    }
}
