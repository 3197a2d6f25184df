package org.solvencywatch.report;

import org.solvencywatch.analysis.priority.Factor;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.recovery.Recovery;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;

/** The priority with what moved it, and what creditors would get. */
public final class PrioritySections {
    private PrioritySections() {}

    public static void priority(Priority priority, Page page) {
        page.paragraph(Text.of(
                "{} It says whom to read first, and changes no level.",
                "{} Він визначає черговість розгляду й не змінює рівня.",
                priority.words()));
        priority.drivers().forEach(page::detail);
        if (!priority.unknown().isEmpty()) {
            page.paragraph(Text.of(
                    "Not known, so without effect: {}.",
                    "Невідомі, тому не впливають: {}.",
                    Text.join(
                            "; ", priority.unknown().stream().map(Factor::name).toList())));
        }
    }

    public static void recovery(Recovery recovery, Page page) {
        if (!recovery.lots().isEmpty()) {
            TextTable table = page.table("<>>>")
                    .headings(
                            Text.of("Assets", "Активи"),
                            Text.of("Book value", "За балансом"),
                            Text.of("Haircut", "Знижка"),
                            Text.of("Proceeds", "Виручка"));
            recovery.lots()
                    .forEach(lot -> table.row(
                            lot.assets().name().capitalised(),
                            Numbers.thousands(lot.book()),
                            Numbers.percent(lot.haircut()),
                            Numbers.thousands(lot.proceeds())));
            page.add(table);
            page.gap();
        }
        page.paragraph(recovery.message());
    }
}
