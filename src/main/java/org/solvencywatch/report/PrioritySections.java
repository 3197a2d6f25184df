package org.solvencywatch.report;

import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** The priority and the creditors' recovery, for the company report. */
public final class PrioritySections {
    private PrioritySections() {}

    public static void priority(Priority priority, TextDocument page) {
        page.paragraph(Text.of(
                "{} It sets the order of review, and does not change the risk status.",
                "{} Він визначає черговість розгляду й не змінює статусу ризику.",
                priority.text()));
        priority.drivers().forEach(page::detail);
        if (!priority.unknown().isEmpty()) {
            page.paragraph(Text.of(
                    "Factors with no data, which have no effect: {}.",
                    "Чинники без даних, які не враховано: {}.",
                    Text.join("; ", priority.unknown())));
        }
    }

    public static void recovery(CreditorRecovery recovery, TextDocument page) {
        if (!recovery.lots().isEmpty()) {
            TextTable table = page.table("<>>>")
                    .headings(
                            Text.of("Assets", "Активи"),
                            Text.of("Book value", "За балансом"),
                            Text.of("Haircut", "Ліквідаційний дисконт"),
                            Text.of("Proceeds", "Виручка"));
            recovery.lots()
                    .forEach(lot -> table.row(
                            lot.assets().name().capitalised(),
                            NumberText.thousands(lot.book()),
                            NumberText.percent(lot.haircut()),
                            NumberText.thousands(lot.proceeds())));
            page.add(table);
            page.gap();
        }
        page.paragraph(recovery.message());
    }
}
