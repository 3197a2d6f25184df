package org.solvencywatch.web;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Lines;
import org.solvencywatch.filing.Period;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;
import org.solvencywatch.monitor.Assessment;

/** The statements and facts of one period, line by line and before any mending. */
final class AsFiled {
    private AsFiled() {}

    static void write(Assessment assessment, Page page) {
        assessment.statements().forEach((form, basis) -> statement(form, basis, assessment.period(), page));
        if (!assessment.facts().isEmpty()) {
            page.heading(Text.of("Facts stated", "Повідомлені факти"));
            TextTable table = page.table("<>").headings(Text.of("Fact", "Факт"), Text.of("Value", "Значення"));
            new TreeMap<>(assessment.facts()).forEach((key, value) -> table.row(key, Numbers.of(value)));
            page.add(table);
        }
    }

    private static void statement(Form form, Assessment.Basis basis, Period period, Page page) {
        page.heading(Names.of(form));
        page.paragraph(Text.plain(
                "{}, {}.",
                basis.revision() == 0
                        ? Text.of("The original", "Первинний звіт")
                        : Text.of("Revision {}", "Редакція {}", basis.revision()),
                basis.filedAt() == null
                        ? Text.of("undated", "без дати")
                        : Text.of(
                                "filed on {}",
                                "дата подання {}",
                                LocalDate.ofInstant(basis.filedAt(), ZoneOffset.UTC))));
        Lines current = basis.statement().current();
        Lines comparative = basis.statement().comparative();
        int[] codes = Stream.of(current, requireNonNullElse(comparative, Lines.NONE))
                .flatMapToInt(lines -> IntStream.range(0, lines.size()).map(lines::codeAt))
                .distinct()
                .sorted()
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
                    Names.line(Integer.toString(code)),
                    code,
                    comparative == null ? null : amount(comparative, code),
                    amount(current, code));
        }
        page.add(table);
    }

    private static Text amount(Lines lines, int code) {
        return lines.get(code) == 0 ? Text.plain("–") : Numbers.thousands(lines.get(code));
    }
}
