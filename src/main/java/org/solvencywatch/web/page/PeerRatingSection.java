package org.solvencywatch.web.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;
import org.solvencywatch.web.shared.DisplayFormat;

/** The company page's section with its rating among its peers. */
final class PeerRatingSection {
    private PeerRatingSection() {}

    static void write(PeerQuery.@Nullable PeerPosition peerPosition, TextDocument page) {
        if (peerPosition == null || peerPosition.levels() == null) {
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
        row(table, Text.of("Levels", "Рівнями"), peerPosition.levels());
        row(table, Text.of("Growth", "Темпами"), peerPosition.growth());
        page.add(table);
        page.paragraph(
                Text.of(
                        "First is the nearest to the group's best value of every indicator. An indicator with no value counts as the group's worst.",
                        "Перше місце — найближче до найкращих у групі значень усіх показників. Показник без значення враховано як найгірший у групі."));
    }

    private static void row(TextTable table, Text name, PeerRating.@Nullable Result result) {
        if (result == null) {
            table.row(name, NumberText.NO_VALUE, null, null, null);
        } else {
            table.row(
                    name,
                    outOf(result.plain().rank(), result.of()),
                    DisplayFormat.ratio(result.plain().distance(), List.of()),
                    outOf(result.weighted().rank(), result.of()),
                    outOf(result.known(), PeerRating.INDICATORS.size()));
        }
    }

    private static Text outOf(int part, int whole) {
        return Text.of("{} of {}", "{} із {}", NumberText.of(part), NumberText.of(whole));
    }
}
