package org.solvencywatch.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.RatioGroup;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.analysis.structure.StructureTable;
import org.solvencywatch.analysis.structure.StructureTables;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** The structure of the statements and the ratios, for the company report. */
public final class FigureSections {
    private FigureSections() {}

    public static void structure(PeriodAccounts accounts, TextDocument page) {
        TextTable table = page.table("<>>>>>>>");
        Text share = Text.of("share", "частка");
        for (StructureTable breakdown : StructureTables.ALL) {
            List<StructureTable.Row> rows = breakdown.of(accounts);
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
            for (StructureTable.Row row : rows) {
                FormulaValue points = row.changeOfShare();
                table.row(
                        Text.plain(
                                row.item().part() ? "    {}" : "  {}",
                                row.item().name()),
                        FormulaUnit.AMOUNT.format(row.before()),
                        percent(row.shareBefore()),
                        FormulaUnit.AMOUNT.format(row.now()),
                        percent(row.shareNow()),
                        FormulaUnit.AMOUNT.format(row.change()),
                        percent(row.growth()),
                        points.isKnown()
                                ? NumberText.rounded(100 * points.number(), 1, List.of())
                                : NumberText.NO_VALUE);
            }
            table.row();
        }
        page.add(table);
        page.paragraph(Text.of(
                "Points: the change of the share, in percentage points.",
                "В. п.: зміна частки у відсоткових пунктах."));
    }

    /** The percentiles are by the ratios' ids. Where there are none, their column is left out. */
    public static void ratios(PeriodAccounts accounts, Map<String, Integer> percentiles, TextDocument page) {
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
                FormulaValue now = ratio.figure().of(accounts);
                table.row(first(
                        columns,
                        Text.plain("  {}", ratio.figure().name().capitalised()),
                        shown(ratio, ratio.figure().of(accounts.yearAgo()), accounts.rules()),
                        shown(ratio, now, accounts.rules()),
                        ratio.norm(accounts.rules()),
                        ratio.miss(now.number(), accounts.rules()),
                        percentiles.containsKey(ratio.id()) ? percentiles.get(ratio.id()) : NumberText.NO_VALUE));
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

    private static Text shown(Ratio ratio, FormulaValue value, Rules rules) {
        return value.isKnown()
                ? DiagnosisSections.marked(
                        ratio.figure().unit().format(value.number(), ratio.limits(rules)), value.isApproximate())
                : NumberText.NO_VALUE;
    }

    private static Text percent(FormulaValue share) {
        return share.isKnown() ? NumberText.percent(share.number()) : NumberText.NO_VALUE;
    }
}
