package org.solvencywatch.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.RatioGroup;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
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
        PeriodAccounts comparable = accounts.comparedWith(accounts.yearAgo());
        boolean twoBases = comparable.takesAverages() != accounts.takesAverages();
        boolean ranked = !percentiles.isEmpty();
        TextTable table = page.table((twoBases ? "<>>><<" : "<>><<") + (ranked ? ">" : ""));
        Text closingBasis = Text.of("{}, on closing values", "{}, на кінець періоду", accounts.period());
        for (RatioGroup group : Ratios.GROUPS) {
            List<Ratio> known = group.ratios().stream()
                    .filter(ratio -> ratio.figure().of(accounts).isKnown())
                    .toList();
            if (known.isEmpty()) {
                continue;
            }
            table.headings(cells(
                    twoBases,
                    ranked,
                    group.name(),
                    Text.of("a year ago", "рік тому"),
                    known.stream().anyMatch(ratio -> differs(ratio, accounts, comparable)) ? closingBasis : Text.NONE,
                    accounts.period(),
                    Text.of("norm", "норма"),
                    Text.NONE,
                    Text.of("percentile", "процентиль")));
            for (Ratio ratio : known) {
                FormulaValue now = ratio.figure().of(accounts);
                table.row(cells(
                        twoBases,
                        ranked,
                        Text.plain("  {}", ratio.figure().name().capitalised()),
                        shown(ratio, ratio.figure().of(comparable.yearAgo()), accounts.rules()),
                        differs(ratio, accounts, comparable)
                                ? shown(ratio, ratio.figure().of(comparable), accounts.rules())
                                : Text.NONE,
                        shown(ratio, now, accounts.rules()),
                        ratio.norm(accounts.rules()),
                        ratio.miss(now.number(), accounts.rules()),
                        percentiles.containsKey(ratio.id()) ? percentiles.get(ratio.id()) : NumberText.NO_VALUE));
            }
            table.row();
        }
        page.add(table);
        page.paragraph(Text.of(
                "Ratios that have no value are left out. ~ is approximate.",
                "Коефіцієнти, яких не можна визначити, пропущено. ~ — наближене значення."));
        if (twoBases) {
            page.paragraph(
                    Text.of(
                            "No opening balance is known for a year ago, so ratios on averages are on closing values there. Compare them with the column on closing values.",
                            "Баланс на початок минулого року невідомий, тому замість середніх значень за той рік узято значення на кінець періоду. Порівнюйте їх із графою на кінець періоду."));
        }
    }

    private static boolean differs(Ratio ratio, PeriodAccounts one, PeriodAccounts other) {
        FormulaValue value = ratio.figure().of(other);
        return !value.isKnown()
                || !Comparison.same(value.number(), ratio.figure().of(one).number());
    }

    /** Leaves out the third cell unless there are two bases, and the last unless there are percentiles. */
    private static Object[] cells(boolean twoBases, boolean ranked, Object... cells) {
        return IntStream.range(0, ranked ? cells.length : cells.length - 1)
                .filter(column -> twoBases || column != 2)
                .mapToObj(column -> cells[column])
                .toArray();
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
