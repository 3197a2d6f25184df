package org.solvencywatch.report;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.rating.Rating;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;

/** A ranking, for a terminal. */
public final class RankingText {
    private RankingText() {}

    public static String of(List<Ranking.Row> rows, Rules rules, Language language) {
        Page page = new Page(language);
        TextTable table = page.table("<<<<>>>>>")
                .row(
                        Text.of("Period", "Період"),
                        Text.of("Group", "Група"),
                        Text.of("Company", "Код"),
                        Text.of("Name", "Назва"),
                        Text.of("Levels", "Рівні"),
                        Text.of("Weighted", "Зважено"),
                        Text.of("Growth", "Темпи"),
                        Text.of("Weighted", "Зважено"),
                        Text.of("Known", "Відомо"));
        for (Ranking.Row row : rows) {
            table.row(
                    row.period(),
                    row.group(),
                    row.company(),
                    Summary.name(row.name()),
                    place(row.levels(), Rating.Result::plain),
                    place(row.levels(), Rating.Result::weighted),
                    place(row.growth(), Rating.Result::plain),
                    place(row.growth(), Rating.Result::weighted),
                    (row.levels() == null ? 0 : row.levels().known()) + "/" + Rating.INDICATORS.size());
        }
        page.add(table);
        page.gap();
        page.paragraph(Text.of(
                "Each cell is a rank among the peers rated, and the distance from the best values in the group. Known: the indicators that have a value; the others count as the group's worst. A rating needs a balance and an income statement. Rules: {}",
                "У клітинці — місце серед оцінених підприємств групи та відстань від найкращих у групі значень. Відомо: показники, що мають значення; решту враховано як найгірші в групі. Для рейтингу потрібні баланс і звіт про фінансові результати. Правила: {}",
                rules.version()));
        return page.toString();
    }

    private static Text place(Rating.@Nullable Result result, Function<Rating.Result, Rating.Place> which) {
        if (result == null) {
            return Numbers.NO_VALUE;
        }
        Rating.Place place = which.apply(result);
        return Text.plain("{}/{} ({})", place.rank(), result.of(), Unit.RATIO.shown(place.distance(), List.of()));
    }
}
