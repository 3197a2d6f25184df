package org.solvencywatch.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.DecimalText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.report.names.IndicatorNames;
import org.solvencywatch.text.ColumnAligner;
import org.solvencywatch.text.TextDocument;

/** A table of many companies, a line for the latest period of each, the highest priority first. */
public final class CompanyListText {
    private static final int NAME_LENGTH = 32;

    private static final int PP_COLUMN = 6;

    /** One company's row, with its cells joined into one string to save memory. Пп waits for its column's decimals. */
    public record Line(Standing standing, double priority, Text pp, boolean suspectUnit, String joined) {}

    private final List<Line> lines = new ArrayList<>();
    private final ColumnAligner columns = new ColumnAligner("<<<<<>>>>><");
    private final Language language;
    private final List<String> headings;
    private final Map<Standing, Integer> standings = new EnumMap<>(Standing.class);
    private int ppDecimals;

    public CompanyListText(Language language) {
        this.language = language;
        headings = ColumnAligner.format(
                List.of(
                        Text.of("Company", "Код"),
                        Text.of("Name", "Назва"),
                        Text.of("Period", "Період"),
                        Text.of("Risk status", "Статус ризику"),
                        Text.of("Solvency in this report", "Платоспроможність за звітом"),
                        Text.of("Priority", "Пріоритет"),
                        "Пп",
                        "Кп",
                        "Кз",
                        Text.of("Models", "Моделі"),
                        Text.of("Signals", "Сигнали")),
                language);
        columns.fit(headings);
    }

    /** Any thread can call it. */
    public Line lineOf(Assessment latest) {
        Priority priority = latest.diagnosis().priority();
        return new Line(
                latest.standing(),
                priority == null ? -1 : priority.probability(),
                AssessmentCells.pp(latest),
                latest.hasSuspectUnit(),
                String.join(
                        "\n",
                        ColumnAligner.format(
                                List.of(
                                        latest.company(),
                                        name(latest.name()),
                                        AssessmentCells.period(latest),
                                        CodeNames.of(latest.standing()),
                                        CodeNames.of(latest.level()),
                                        AssessmentCells.priority(latest),
                                        Text.NONE,
                                        AssessmentCells.kp(latest),
                                        AssessmentCells.kz(latest),
                                        AssessmentCells.models(latest),
                                        AssessmentCells.signalsInBrief(latest)),
                                language)));
    }

    public void add(Line line) {
        standings.merge(line.standing(), 1, Integer::sum);
        lines.add(line);
        ppDecimals = Math.max(ppDecimals, DecimalText.decimalsOf(line.pp()));
    }

    private List<String> cells(Line line) {
        String[] cells = line.joined().split("\n", -1);
        cells[PP_COLUMN] = (line.pp() instanceof DecimalText pp ? pp.widenedTo(ppDecimals) : line.pp()).in(language);
        return List.of(cells);
    }

    static String name(@Nullable String name) {
        return name == null ? "" : SafeText.cut(name, NAME_LENGTH);
    }

    public void print(Rules rules, Consumer<String> out) {
        lines.sort(Comparator.comparingDouble(Line::priority).reversed());
        lines.forEach(line -> columns.fit(cells(line)));
        out.accept(IndicatorNames.LEGEND.in(language) + "\n\n");
        out.accept(columns.line(headings));
        lines.forEach(line -> out.accept(columns.line(cells(line))));
        TextDocument page = new TextDocument(language);
        page.gap();
        page.line(Text.of(
                "Companies: {}. With signs of critical insolvency: {}; of supercritical: {}.",
                "Підприємств: {}. З ознаками критичної неплатоспроможності: {}; надкритичної: {}.",
                NumberText.of(
                        standings.values().stream().mapToInt(Integer::intValue).sum()),
                NumberText.of(standings.getOrDefault(Standing.CRITICAL, 0)),
                NumberText.of(standings.getOrDefault(Standing.SUPERCRITICAL, 0))));
        page.line(Text.of(
                "Priority: the estimated probability of bankruptcy proceedings within {} months.",
                "Пріоритет: розрахункова ймовірність відкриття справи про банкрутство протягом {} міс.",
                Priority.leadingMonths(rules.priority())));
        page.line(AssessmentCells.MODELS_LEGEND);
        if (lines.stream().anyMatch(Line::suspectUnit)) {
            page.line(AssessmentCells.SUSPECT_LEGEND);
        }
        page.line(Text.of(
                "--company CODE prints the full report on one, with the reasons for its verdict.",
                "--company КОД друкує повний звіт про одне підприємство з обґрунтуванням висновку."));
        page.footer(rules);
        out.accept(page.toString());
    }
}
