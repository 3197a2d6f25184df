package org.solvencywatch.backtest;

import org.solvencywatch.i18n.Language;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** A backtest for the terminal. */
public final class BacktestText {
    private BacktestText() {}

    public static String of(Backtest backtest, Language language) {
        TextDocument page = new TextDocument(language);
        page.line(BacktestReport.title(backtest));
        for (BacktestSection section : BacktestReport.of(backtest)) {
            page.heading(section.heading());
            if (!section.rows().isEmpty()) {
                TextTable table =
                        page.table("<" + ">".repeat(section.rows().get(0).size() - 1));
                section.rows().forEach(row -> table.row(row.toArray()));
                page.add(table);
                page.gap();
            }
            section.paragraphs().forEach(page::paragraph);
        }
        return page.toString();
    }
}
