package org.solvencywatch.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.RatioGroup;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.structure.Breakdown;
import org.solvencywatch.analysis.structure.Breakdowns;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;

/** The structure of the statements and the ratios, for the company report. */
public final class FigureSections {
    private FigureSections() {}

    public static void structure(Accounts accounts, Page page) {
        TextTable table = page.table("<>>>>>>>");
        Text share = Text.of("share", "частка");
        for (Breakdown breakdown : Breakdowns.ALL) {
            List<Breakdown.Row> rows = breakdown.of(accounts);
            if (rows.isEmpty()) {
                continue;
            }
            Text before = breakdown.flows() ? Text.of("a year ago", "рік тому") : Text.of("1 January", "1 січня");
            table.headings(
                    breakdown.name(),
                    before,
                    share,
                    accounts.period(),
                    share,
                    Text.of("change", "зміна"),
                    Text.of("growth", "приріст"),
                    Text.of("points", "в. п."));
            for (Breakdown.Row row : rows) {
                Value points = row.changeOfShare();
                table.row(
                        Text.plain(
                                row.item().part() ? "    {}" : "  {}",
                                row.item().name()),
                        Unit.AMOUNT.shown(row.before()),
                        percent(row.shareBefore()),
                        Unit.AMOUNT.shown(row.now()),
                        percent(row.shareNow()),
                        Unit.AMOUNT.shown(row.change()),
                        percent(row.growth()),
                        points.isKnown() ? Numbers.rounded(100 * points.number(), 1, List.of()) : Numbers.NO_VALUE);
            }
            table.row();
        }
        page.add(table);
        page.paragraph(Text.of(
                "Points: the change of the share, in percentage points.",
                "В. п.: зміна частки у відсоткових пунктах."));
    }

    /** The percentiles are by the ratios' ids. Where there are none, their column is left out. */
    public static void ratios(Accounts accounts, Map<String, Integer> percentiles, Page page) {
        boolean ranked = !percentiles.isEmpty();
        TextTable table = page.table(ranked ? "<>><<>" : "<>><<");
        int columns = ranked ? 6 : 5;
        for (RatioGroup group : Ratios.GROUPS) {
            List<Ratio> known = group.ratios().stream()
                    .filter(ratio -> ratio.figure().of(accounts).isKnown())
                    .toList();
            if (known.isEmpty()) {
                continue;
            }
            table.headings(first(
                    columns,
                    group.name(),
                    Text.of("a year ago", "рік тому"),
                    accounts.period(),
                    Text.of("norm", "норма"),
                    Text.NONE,
                    Text.of("percentile", "процентиль")));
            for (Ratio ratio : known) {
                Value now = ratio.figure().of(accounts);
                table.row(first(
                        columns,
                        Text.plain("  {}", ratio.figure().name().capitalised()),
                        shown(ratio, ratio.figure().of(accounts.yearAgo()), accounts.rules()),
                        shown(ratio, now, accounts.rules()),
                        ratio.norm(accounts.rules()),
                        ratio.miss(now.number(), accounts.rules()),
                        percentiles.containsKey(ratio.id()) ? percentiles.get(ratio.id()) : Numbers.NO_VALUE));
            }
            table.row();
        }
        page.add(table);
        page.paragraph(
                Text.of("Ratios that have no value are left out.", "Коефіцієнти, яких не можна визначити, пропущено."));
    }

    private static Object[] first(int columns, Object... cells) {
        return Arrays.copyOf(cells, columns);
    }

    private static Text shown(Ratio ratio, Value value, Rules rules) {
        return value.isKnown()
                ? DiagnosisSections.marked(
                        ratio.figure().unit().shown(value.number(), ratio.limits(rules)), value.isApproximate())
                : Numbers.NO_VALUE;
    }

    private static Text percent(Value share) {
        return share.isKnown() ? Numbers.percent(share.number()) : Numbers.NO_VALUE;
    }
}
