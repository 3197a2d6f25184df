package org.solvencywatch.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rating.Rating;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;
import org.solvencywatch.view.Peers;

/** A company's rating among its peers. */
final class PeerRating {
    private PeerRating() {}

    static void write(Peers.@Nullable Placing placing, Page page) {
        if (placing == null || placing.levels() == null) {
            page.paragraph(Text.of(
                    "A rating needs a balance and an income statement.",
                    "Для рейтингу потрібні баланс і звіт про фінансові результати."));
            return;
        }
        TextTable table = page.table("<>>>>")
                .headings(
                        Text.of("Rated by", "Оцінка за"),
                        Text.of("Rank", "Місце"),
                        Text.of("Distance", "Відстань"),
                        Text.of("Weighted rank", "Зважене місце"),
                        Text.of("Indicators known", "Відомо показників"));
        row(table, Text.of("Levels", "Рівнями"), placing.levels());
        row(table, Text.of("Growth", "Темпами"), placing.growth());
        page.add(table);
        page.paragraph(
                Text.of(
                        "First is the nearest to the group's best value of every indicator. An indicator with no value counts as the group's worst.",
                        "Перше місце — найближче до найкращих у групі значень усіх показників. Показник без значення враховано як найгірший у групі."));
    }

    private static void row(TextTable table, Text name, Rating.@Nullable Result result) {
        if (result == null) {
            table.row(name, Numbers.NO_VALUE, null, null, null);
        } else {
            table.row(
                    name,
                    outOf(result.plain().rank(), result.of()),
                    Shown.ratio(result.plain().distance(), List.of()),
                    outOf(result.weighted().rank(), result.of()),
                    outOf(result.known(), Rating.INDICATORS.size()));
        }
    }

    private static Text outOf(int part, int whole) {
        return Text.of("{} of {}", "{} із {}", Numbers.of(part), Numbers.of(whole));
    }
}
