package org.solvencywatch.web.list;

import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.web.shared.DisplayFormat;

/** The reason for a verdict in one plain sentence, from the published figures of a row. */
public final class VerdictReason {
    private VerdictReason() {}

    public static Text of(WatchlistRow row) {
        WatchlistRow.Figures figures = row.figures();
        if (row.lastFiled() == null) {
            return Text.of("All of its reports have been withdrawn.", "Усі його звіти відкликано.");
        }
        if (figures.pp() == null) {
            return Text.of(
                    "There is no balance sheet with figures to assess.", "Немає балансу з даними, які можна оцінити.");
        }
        Text shortfall = Text.of(
                "Cash and financial investments fall {} short of current liabilities",
                "Грошових коштів і фінансових інвестицій на {} менше, ніж поточних зобов’язань",
                DisplayFormat.money(-figures.pp()));
        return switch (row.verdict()) {
            case SUPERCRITICAL ->
                row.level() == Level.SUPERCRITICAL
                        ? Text.of(
                                "{}, and the year brought no profit.",
                                "{}, а рік завершено без прибутку.",
                                coverage(figures))
                        : Text.of("{}, after a year with no profit.", "{} після року без прибутку.", coverage(figures));
            case CRITICAL ->
                Text.of(
                        "{}. They were short in the previous balance too, and both ratios are below their norms.",
                        "{}. Їх бракувало й за попереднім балансом, а обидва коефіцієнти нижчі за норму.",
                        shortfall);
            case UNDECIDED ->
                Text.of(
                        "{}, and both ratios are below their norms. Whether that is critical depends on the opening balance, which is not on file.",
                        "{}, а обидва коефіцієнти нижчі за норму. Чи це критична неплатоспроможність, залежить від балансу на початок періоду, якого немає в системі.",
                        shortfall);
            case SHORTFALL ->
                Text.of(
                        "{}, but not all tests of critical insolvency fail.",
                        "{}, але є не всі ознаки критичної неплатоспроможності.",
                        shortfall);
            case ASSETS_GONE ->
                Text.of(
                        "Total assets are down to {}, so the tests that it passes are no evidence of health.",
                        "Активів залишилося {}, тому дотримані норми не свідчать про добрий фінансовий стан.",
                        DisplayFormat.money(figures.assets()));
            case NO_SIGNS, NOT_ASSESSED ->
                Text.of(
                        "Cash and financial investments cover current liabilities.",
                        "Грошові кошти й фінансові інвестиції покривають поточні зобов’язання.");
        };
    }

    private static Text coverage(WatchlistRow.Figures figures) {
        return figures.kp() == null || figures.kp() <= 0
                ? Text.of(
                        "No current assets stand against its current liabilities",
                        "Оборотних активів для покриття поточних зобов’язань немає")
                : Text.of(
                        "Current assets cover {} of current liabilities",
                        "Оборотні активи покривають {} поточних зобов’язань",
                        NumberText.percent(figures.kp(), 0));
    }
}
