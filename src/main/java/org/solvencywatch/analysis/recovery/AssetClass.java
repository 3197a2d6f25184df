package org.solvencywatch.analysis.recovery;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/** Assets that fetch a like share of their book value in a forced sale. */
public record AssetClass(String id, Text name, Formula book, Rule haircut) {
    private static final List<AssetClass> NAMED = List.of(
            of("fixed_assets", "1005 + 1010 + 1015 + 1020 + 1200", "0.5", "fixed assets", "основні засоби"),
            of("intangibles", "1000 + 1050", "0.9", "intangible assets", "нематеріальні активи"),
            of("investments", "1030 + 1035 + 1160", "0.6", "financial investments", "фінансові інвестиції"),
            of("stock", "stock", "0.55", "stock", "запаси"),
            of("receivables", "1040 + receivables", "0.6", "receivables", "дебіторська заборгованість"),
            of("cash", "cash", "0", "cash", "грошові кошти"));

    /** The rest of line 1300. */
    private static final AssetClass OTHER = of(
            "other",
            "assets"
                    + NAMED.stream()
                            .map(each -> " - (" + each.book.codes() + ")")
                            .collect(joining()),
            "0.9",
            "other assets",
            "інші активи");

    public static final List<AssetClass> ALL =
            Stream.concat(NAMED.stream(), Stream.of(OTHER)).toList();

    private static AssetClass of(String id, String lines, String haircut, String english, String ukrainian) {
        Formula book = Ratios.formula(lines);
        String which = id.equals("other") ? "the rest of 1300" : book.codes();
        return new AssetClass(
                id,
                Text.of(english, ukrainian),
                book,
                Rule.number(
                        "recovery.haircut." + id,
                        haircut,
                        0,
                        1,
                        "Assumed share of book value that a forced sale loses on " + english + " (" + which + ")"));
    }

    /** In hryvnias, for accounts that have a balance. */
    public long bookValue(PeriodAccounts accounts) {
        return Math.round(book.of(accounts).number());
    }
}
