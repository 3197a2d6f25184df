package org.solvencywatch.analysis.models;

/** The models that go under Altman's name. */
final class AltmanModels {
    private static final ModelZone DISTRESS =
            new ModelZone("DISTRESS", ModelRisk.HIGH, "distress zone", "зона фінансового ризику");
    private static final ModelZone GREY =
            new ModelZone("GREY", ModelRisk.UNCERTAIN, "grey zone", "зона невизначеності");
    private static final ModelZone SAFE = new ModelZone("SAFE", ModelRisk.LOW, "safe zone", "зона стійкості");

    private AltmanModels() {}

    static BankruptcyModel listed() {
        return new ModelBuilder("altman_1968", "Altman 1968", "Альтман 1968")
                .origin("Altman, 1968, on 66 American firms, half of which failed in 1946-1965.")
                .caveats("It needs a market price, which few Ukrainian companies have.")
                .add(1.2, "working_capital / assets")
                .add(1.4, "1420 / assets")
                .add(3.3, "ebit / assets")
                .add(0.6, "market_value_of_equity / liabilities")
                .add(1.0, "sales / assets")
                .zones("1.81 2.99", DISTRESS, GREY, SAFE);
    }

    static BankruptcyModel unlisted() {
        return new ModelBuilder("altman_1983", "Altman 1983", "Альтман 1983")
                .origin("Altman, 1983: the model of 1968 fitted again with book equity, for unlisted firms.")
                .caveats("Quick turnover alone can lift a weak trader into the safe zone.")
                .add(0.717, "working_capital / assets")
                .add(0.847, "1420 / assets")
                .add(3.107, "ebit / assets")
                .add(0.42, "equity / liabilities")
                .add(0.995, "sales / assets")
                .zones("1.23 2.9", DISTRESS, GREY, SAFE);
    }

    static BankruptcyModel emerging() {
        return new ModelBuilder("altman_emerging", "Altman, emerging markets", "Альтман, ринки, що розвиваються")
                .origin("Altman's four-factor model, which drops turnover so as to suit any industry.")
                .caveats("It is given without the constant 3.25 that some texts add, and so are its zones.")
                .add(6.56, "working_capital / assets")
                .add(3.26, "1420 / assets")
                .add(6.72, "ebit / assets")
                .add(1.05, "equity / liabilities")
                .zones("1.1 2.6", DISTRESS, GREY, SAFE);
    }

    static BankruptcyModel twoFactor() {
        return new ModelBuilder("two_factor", "Two-factor", "Двофакторна модель")
                .origin("Textbooks credit it to Altman.")
                .caveats("It warns only when liabilities are over 6.7 times assets, and its stated error is ±0.65.")
                .constant(-0.3877)
                .add(-1.0736, "kp")
                .add(0.0579, "liabilities / assets")
                .zones(
                        "0",
                        new ModelZone(
                                "UNLIKELY",
                                ModelRisk.LOW,
                                "probability of bankruptcy up to 50%",
                                "імовірність банкрутства до 50%"),
                        new ModelZone(
                                "LIKELY",
                                ModelRisk.HIGH,
                                "probability of bankruptcy over 50%",
                                "імовірність банкрутства понад 50%"));
    }
}
