package org.solvencywatch.backtest;

import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;

/** A backtest for the terminal. */
public final class BacktestText {
    private BacktestText() {}

    public static String of(Backtest backtest, Language language) {
        Page page = new Page(language);
        page.line(Sections.title(backtest));
        for (Section section : Sections.of(backtest)) {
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
