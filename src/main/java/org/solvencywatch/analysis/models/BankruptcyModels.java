package org.solvencywatch.analysis.models;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.i18n.Text;

/** The list of all bankruptcy models. */
public final class BankruptcyModels {
    public static final Text FINANCIAL_FIRM = Text.of(
            "made for non-financial firms, and this one is in KVED section K",
            "модель створено для нефінансових підприємств, а це належить до секції K");

    public static final BankruptcyModel ALTMAN_1968 = AltmanModels.listed();
    public static final BankruptcyModel ALTMAN_1983 = AltmanModels.unlisted();
    public static final BankruptcyModel R_MODEL = RegionalModels.rModel();
    public static final BankruptcyModel UNIVERSAL = RegionalModels.universal();

    public static final List<BankruptcyModel> ALL = List.of(
            ALTMAN_1968,
            ALTMAN_1983,
            AltmanModels.emerging(),
            AltmanModels.twoFactor(),
            WesternModels.springate(),
            WesternModels.lis(),
            WesternModels.taffler(),
            R_MODEL,
            RegionalModels.saifullinKadykov(),
            UNIVERSAL,
            WesternModels.conanHolder(),
            WesternModels.beaver(),
            DepallensModel.model(),
            RegionalModels.hardAssets(),
            OhlsonModel.model(),
            WesternModels.beermann());

    private BankruptcyModels() {}

    public static Optional<BankruptcyModel> named(String id) {
        return ALL.stream().filter(model -> model.id().equals(id)).findFirst();
    }

    public static boolean applyTo(@Nullable Kved kved) {
        return kved == null || !kved.section().equals("K");
    }

    public static Stream<Rule> rules() {
        return Stream.concat(
                ALL.stream().map(model -> model.zones().cuts()), Stream.of(DepallensModel.NORMS, OhlsonModel.DIVISOR));
    }
}
