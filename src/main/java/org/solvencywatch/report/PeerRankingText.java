package org.solvencywatch.report;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** Formats a {@link PeerRanking} for a terminal. */
public final class PeerRankingText {
    private PeerRankingText() {}

    public static String of(List<PeerRanking.Row> rows, Rules rules, Language language) {
        TextDocument page = new TextDocument(language);
        TextTable table = page.table("<<<<>>>>>")
                .row(
                        Text.of("Period", "Період"),
                        Text.of("Group", "Група"),
                        Text.of("Company", "Код"),
                        Text.of("Name", "Назва"),
                        Text.of("Values", "Значення"),
                        Text.of("Weighted", "Зважено"),
                        Text.of("Growth", "Темпи"),
                        Text.of("Weighted", "Зважено"),
                        Text.of("Known", "Відомо"));
        for (PeerRanking.Row row : rows) {
            table.row(
                    row.period(),
                    CodeNames.groupName(row.group()),
                    row.company(),
                    CompanyListText.name(row.name()),
                    place(row.levels(), PeerRating.Result::plain),
                    place(row.levels(), PeerRating.Result::weighted),
                    place(row.growth(), PeerRating.Result::plain),
                    place(row.growth(), PeerRating.Result::weighted),
                    (row.levels() == null ? 0 : row.levels().known()) + "/" + PeerRating.INDICATORS.size());
        }
        page.add(table);
        page.gap();
        page.paragraph(Text.of(
                "Each cell is a rank among the peers rated, and the distance from the best values in the group. Known: the indicators that have a value; the others count as the group's worst. A rating needs a balance sheet and an income statement. Rules: {}",
                "У клітинці — місце серед оцінених підприємств групи та відстань від найкращих у групі значень. Відомо: показники, що мають значення; решту враховано як найгірші в групі. Для рейтингу потрібні баланс і звіт про фінансові результати. Правила: {}",
                rules.version()));
        return page.toString();
    }

    private static Text place(PeerRating.@Nullable Result result, Function<PeerRating.Result, PeerRating.Place> which) {
        if (result == null) {
            return NumberText.NO_VALUE;
        }
        PeerRating.Place place = which.apply(result);
        return Text.plain(
                "{}/{} ({})", place.rank(), result.of(), FormulaUnit.RATIO.format(place.distance(), List.of()));
    }
}
