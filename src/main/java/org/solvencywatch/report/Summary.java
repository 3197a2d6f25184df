package org.solvencywatch.report;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.monitor.Assessment;

/** A table of many companies, a line for the latest period of each. */
public final class Summary {
    private static final int NAME_LENGTH = 32;

    private final Page page;
    private final TextTable table;
    private final Map<Standing, Integer> standings = new EnumMap<>(Standing.class);

    public Summary(Language language) {
        page = new Page(language);
        table = page.table("<<<<<>>>><")
                .row(
                        Text.of("Company", "Код"),
                        Text.of("Name", "Назва"),
                        Text.of("Period", "Період"),
                        Text.of("Standing", "Стан"),
                        Text.of("Level", "Рівень"),
                        "Пп",
                        "Кп",
                        "Кз",
                        Text.of("Models", "Моделі"),
                        Text.of("Signals", "Сигнали"));
    }

    public void add(Assessment latest) {
        standings.merge(latest.standing(), 1, Integer::sum);
        table.row(
                latest.company(),
                name(latest.name()),
                latest.period(),
                latest.standing(),
                latest.level(),
                Cell.pp(latest),
                Cell.kp(latest),
                Cell.kz(latest),
                Cell.models(latest),
                Cell.signals(latest));
    }

    static String name(@Nullable String name) {
        return name == null ? "" : Excerpt.cut(name, NAME_LENGTH);
    }

    public String finish(Rules rules) {
        page.add(table);
        page.gap();
        page.line(Text.of(
                "Companies: {}, of which critical {} and supercritical {}.",
                "Підприємств: {}, з них у критичному стані {}, у надкритичному {}.",
                Numbers.of(
                        standings.values().stream().mapToInt(Integer::intValue).sum()),
                Numbers.of(standings.getOrDefault(Standing.CRITICAL, 0)),
                Numbers.of(standings.getOrDefault(Standing.SUPERCRITICAL, 0))));
        page.line(Cell.MODELS_LEGEND);
        page.line(Text.of(
                "--company CODE prints the full report on one, with the reasons for its verdict.",
                "--company КОД друкує повний звіт про одне підприємство з обґрунтуванням висновку."));
        page.footer(rules);
        return page.toString();
    }
}
