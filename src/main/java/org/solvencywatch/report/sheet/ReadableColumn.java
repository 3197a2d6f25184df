package org.solvencywatch.report.sheet;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.quality.SuspectUnitCheck;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.report.names.IndicatorNames;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.report.names.VerdictNames;

/**
 * A column of the sheet for people, made from a column of the sheet for programs.
 *
 * @param source the name of that column
 * @param width in characters
 * @param format Excel's number format; null for text
 * @param display turns a cell of the source, never a blank one, into a number, a time or a {@link Text}
 */
record ReadableColumn(
        String source, Text heading, int width, @Nullable String format, UnaryOperator<Object> display) {
    private static final String AMOUNT = "#,##0.0";
    private static final String RATIO = "0.000";

    /** The columns that these headings have a source for, in the order in which people read them. */
    static List<ReadableColumn> of(List<String> headings, ZoneId zone) {
        // An alert's level is its new standing.
        boolean alerts = headings.contains("previous_level");
        Text status = Text.of("Risk status", "Статус ризику");
        Text statusBefore = Text.of("Risk status before", "Попередній статус ризику");
        Set<String> coveredByVerdict = headings.contains("verdict") ? Set.of("standing", "level") : Set.of();
        return Stream.of(
                        words("company_id", Text.of("Code", "Код"), 11, UnaryOperator.identity()),
                        words("company_name", Text.of("Company", "Підприємство"), 40, UnaryOperator.identity()),
                        words(
                                "kved",
                                Text.of("Sector", "Галузь"),
                                32,
                                kved -> OfficialNames.section(new Kved(kved.toString()).section())),
                        time("published_at", Text.of("Sent", "Надіслано"), zone),
                        time("changed_at", Text.of("Changed", "Змінено"), zone),
                        words("period", Text.of("Period", "Період"), 9, UnaryOperator.identity()),
                        number("age_months", Text.of("Age of the report, months", "Давність звіту, міс."), "0"),
                        words(
                                "freshness",
                                Text.of("Reporting", "Звітування"),
                                28,
                                cell -> VerdictNames.of((Freshness) cell)),
                        words(
                                "verdict",
                                Text.of("Verdict", "Висновок"),
                                32,
                                cell -> VerdictNames.of((SummaryVerdict) cell)),
                        code("kind", Text.of("Change", "Зміна"), Alert.Kind.class),
                        code("previous_level", statusBefore, Standing.class),
                        code("standing", status, Standing.class),
                        alerts
                                ? code("level", status, Standing.class)
                                : code(
                                        "level",
                                        Text.of("Solvency in this report", "Платоспроможність за звітом"),
                                        Level.class),
                        words("change", Text.of("What changed", "Що змінилося"), 60, UnaryOperator.identity()),
                        code("cause", Text.of("Cause", "Причина"), Warning.Cause.class),
                        number(
                                "priority_12m",
                                Text.of(
                                        "Probability of bankruptcy proceedings in 12 months",
                                        "Ймовірність відкриття справи про банкрутство за 12 міс."),
                                "0.00%"),
                        amount("liabilities", Text.of("Liabilities", "Зобов’язання")),
                        amount("exposure", Text.of("Our exposure", "Заборгованість перед нами")),
                        amount(
                                "weighted_exposure",
                                Text.of("Exposure × 12-month chance", "Заборгованість × імовірність за 12 міс.")),
                        amount("assets", Text.of("Assets", "Активи")),
                        amount("sales_12m", Text.of("Sales in 12 months", "Чистий дохід за 12 міс.")),
                        amount("pp", IndicatorNames.PP),
                        number("kp", IndicatorNames.KP, RATIO),
                        number("kz", IndicatorNames.KZ, RATIO),
                        exactAmount(
                                SheetColumn.DEBT_RELIEF,
                                Text.of(
                                        "Debt write-off to clear the status",
                                        "Списання заборгованості для виходу з критичного стану")),
                        exactAmount(
                                SheetColumn.NEW_EQUITY, Text.of("Or new cash equity", "Або грошовий внесок у капітал")),
                        signals("signals", Text.of("Signals", "Сигнали")),
                        signals("raised", Text.of("Signals raised", "Нові сигнали")),
                        signals("cleared", Text.of("Signals cleared", "Зняті сигнали")),
                        words(
                                "case_status",
                                Text.of("Review file", "Картка розгляду"),
                                16,
                                cell -> ((CaseStatus) cell).text()),
                        words("assignee", Text.of("Assigned to", "Відповідальна особа"), 22, UnaryOperator.identity()),
                        words(
                                "reason",
                                Text.of("Why it was not worked out", "Чому не розраховано"),
                                60,
                                UnaryOperator.identity()),
                        words("last_note", Text.of("Latest note", "Остання нотатка"), 60, UnaryOperator.identity()),
                        words(
                                SheetColumn.SUSPECT_UNIT,
                                SuspectUnitCheck.LABEL,
                                32,
                                cell -> (Boolean) cell
                                        ? Text.of("Amounts may not be in thousands", "Суми, можливо, не в тисячах")
                                        : Text.of("No", "Ні")))
                .filter(column -> headings.contains(column.source) && !coveredByVerdict.contains(column.source))
                .toList();
    }

    private static ReadableColumn words(String source, Text heading, int width, UnaryOperator<Object> display) {
        return new ReadableColumn(source, heading, width, null, display);
    }

    private static <E extends Enum<E>> ReadableColumn code(String source, Text heading, Class<E> type) {
        return words(source, heading, 32, cell -> CodeNames.of(CodeNames.constant(type, cell.toString())));
    }

    private static ReadableColumn signals(String source, Text heading) {
        return words(
                source,
                heading,
                60,
                codes -> Text.join(
                        "; ",
                        Stream.of(codes.toString().split(" ", -1))
                                .map(code -> Signals.named(code).name())
                                .toList()));
    }

    private static ReadableColumn number(String source, Text heading, String format) {
        return new ReadableColumn(source, heading, 18, format, UnaryOperator.identity());
    }

    private static ReadableColumn amount(String source, Text name) {
        return number(source, inThousands(name), AMOUNT);
    }

    /** To the hryvnia, since a rounded amount could fall short. */
    private static ReadableColumn exactAmount(String source, Text name) {
        return number(source, inThousands(name), "#,##0.000");
    }

    private static Text inThousands(Text name) {
        return Text.of("{}, UAH thousand", "{}, тис. грн", name);
    }

    private static ReadableColumn time(String source, Text name, ZoneId zone) {
        return new ReadableColumn(
                source,
                Text.plain("{} ({})", name, zone.getId().replace("Kiev", "Kyiv")),
                18,
                "yyyy-mm-dd hh:mm",
                cell -> LocalDateTime.ofInstant(Instant.parse(cell.toString()), zone));
    }
}
