package org.solvencywatch.web.page;

import static java.util.Objects.requireNonNullElse;

import java.util.TreeMap;
import org.solvencywatch.analysis.formula.FactNames;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;
import org.solvencywatch.web.shared.DisplayNames;

/** The company page's section with one period's statements and facts, exactly as filed. */
final class StatementsSection {
    private StatementsSection() {}

    static void write(Assessment assessment, TextDocument page) {
        assessment.statements().forEach((form, basis) -> statement(form, basis, assessment.period(), page));
        if (!assessment.facts().isEmpty()) {
            page.heading(Text.of("Facts stated", "Повідомлені факти"));
            TextTable table = page.table("<>").headings(Text.of("Fact", "Факт"), Text.of("Value", "Значення"));
            new TreeMap<>(assessment.facts())
                    .forEach((key, value) -> table.row(FactNames.of(key).capitalised(), NumberText.of(value)));
            page.add(table);
        }
    }

    private static void statement(Form form, Assessment.StatementVersion basis, Period period, TextDocument page) {
        page.heading(DisplayNames.of(form));
        page.paragraph(Text.plain(
                "{}, {}.",
                basis.revision() == 0
                        ? Text.of("The original", "Первинний звіт")
                        : Text.of("Revision {}", "Редакція {}", basis.revision()),
                basis.filedAt() == null
                        ? Text.of("undated", "без дати")
                        : Text.of("filed on {}", "дата подання {}", FilingDeadlines.dayOf(basis.filedAt()))));
        LineAmounts current = basis.statement().current();
        LineAmounts comparative = basis.statement().comparative();
        int[] codes = LineAmounts.codesOf(current, requireNonNullElse(comparative, LineAmounts.NONE))
                .toArray();
        if (codes.length == 0) {
            page.paragraph(Text.of("Every line is blank.", "Усі рядки порожні."));
            return;
        }
        Text before = form == Form.BALANCE ? Text.of("1 January", "1 січня") : Text.of("a year ago", "рік тому");
        TextTable table = page.table("<<>>")
                .headings(
                        Text.of("Item", "Стаття"),
                        Text.of("Line", "Рядок"),
                        comparative == null ? null : before,
                        period);
        for (int code : codes) {
            table.row(
                    OfficialNames.line(Integer.toString(code)),
                    code,
                    comparative == null ? null : amount(comparative, code),
                    amount(current, code));
        }
        page.add(table);
    }

    private static Text amount(LineAmounts lines, int code) {
        return lines.get(code) == 0 ? Text.plain("–") : NumberText.thousands(lines.get(code));
    }
}
