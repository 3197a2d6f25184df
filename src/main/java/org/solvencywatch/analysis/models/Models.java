package org.solvencywatch.analysis.models;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Kved;

/** Every model. */
public final class Models {
    public static final Text FINANCIAL_FIRM = Text.of(
            "made for non-financial firms, and this one is in KVED section K",
            "модель створено для нефінансових підприємств, а це належить до секції K");

    public static final Model ALTMAN_1968 = AltmanModels.listed();
    public static final Model ALTMAN_1983 = AltmanModels.unlisted();
    public static final Model R_MODEL = RegionalModels.rModel();
    public static final Model UNIVERSAL = RegionalModels.universal();

    public static final List<Model> ALL = List.of(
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
            CreditMen.model(),
            RegionalModels.hardAssets(),
            Ohlson.model(),
            WesternModels.beermann());

    private Models() {}

    public static Optional<Model> named(String id) {
        return ALL.stream().filter(model -> model.id().equals(id)).findFirst();
    }

    public static boolean suit(@Nullable Kved kved) {
        return kved == null || !kved.section().equals("K");
    }

    public static Stream<Rule> rules() {
        return Stream.concat(
                ALL.stream().map(model -> model.zones().cuts()), Stream.of(CreditMen.NORMS, Ohlson.DIVISOR));
    }
}
