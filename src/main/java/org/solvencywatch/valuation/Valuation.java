package org.solvencywatch.valuation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.files.YamlNode;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;

/** Runs each valuation method on a case file, in turn. A later method can use an earlier one's result. */
public final class Valuation {
    /** A valuation method. */
    record Approach(String id, Text title, Calculation work) {}

    /** A method's calculation. */
    interface Calculation {
        void on(Valuation valuation, ValuationSteps workings) throws ValuationException;
    }

    /** Something wrong in the case file. */
    public record CaseFileError(int line, Text cause) {}

    static final Approach RATE =
            new Approach("discount_rate", Text.of("Discount rate", "Ставка дисконту"), DiscountRates::ofTheCase);
    static final Approach NET_ASSETS =
            new Approach("net_assets", Text.of("Net assets", "Чисті активи"), NetAssetsMethod::work);
    static final Approach LIQUIDATION =
            new Approach("liquidation", Text.of("Liquidation value", "Ліквідаційна вартість"), LiquidationMethod::work);
    static final Approach CAPITALISATION = new Approach(
            "capitalisation", Text.of("Capitalised income", "Капіталізація доходу"), IncomeMethods::capitalised);
    static final Approach DCF = new Approach(
            "dcf", Text.of("Discounted cash flow", "Дисконтований грошовий потік"), IncomeMethods::discounted);

    private static final List<Approach> ALL = List.of(
            RATE,
            NET_ASSETS,
            CAPITALISATION,
            DCF,
            new Approach("multiples", Text.of("Multiples", "Мультиплікатори"), MultiplesMethod::work),
            LIQUIDATION,
            new Approach(
                    "bankruptcy", Text.of("Outcome of bankruptcy", "Результат банкрутства"), BankruptcyPayouts::work),
            new Approach(
                    "sell_or_restructure",
                    Text.of("Sell or restructure", "Продаж чи реструктуризація"),
                    DecisionMethods::sellOrRestructure),
            new Approach("plan", Text.of("Recovery plan", "План санації"), DecisionMethods::plan));

    private static final List<String> KEYS = List.of(
            "name",
            "rate",
            "assets",
            "liabilities",
            "capitalisation",
            "dcf",
            "multiples",
            "liquidation",
            "bankruptcy",
            "sell_or_restructure",
            "plan");

    final ValuationInput input;
    final @Nullable Assessment filed;
    final Map<Approach, ValuationSteps> done = new LinkedHashMap<>();
    final Map<Approach, ValuationException> undone = new LinkedHashMap<>();
    private final Set<CaseFileError> mistakes = new LinkedHashSet<>();

    @Nullable
    String name;

    /** {@code filed} is the period to start from, and has a balance. */
    public Valuation(YamlNode file, @Nullable Assessment filed) {
        this.input = ValuationInput.of(file);
        this.filed = filed;
        try {
            readKeys();
        } catch (ValuationException e) {
            record(e);
            return;
        }
        for (Approach approach : ALL) {
            try {
                ValuationSteps workings = new ValuationSteps();
                approach.work().on(this, workings);
                done.put(approach, workings);
            } catch (ValuationException e) {
                undone.put(approach, e);
                record(e);
            }
        }
    }

    private void readKeys() throws ValuationException {
        for (ValuationInput each : input.named()) {
            try {
                each.requireAmong(KEYS);
                name = ValuationInput.normal(each.key()).equals("name") ? each.text() : name;
            } catch (ValuationException e) {
                record(e);
            }
        }
    }

    private void record(ValuationException unusable) {
        if (unusable.line > 0) {
            mistakes.add(new CaseFileError(unusable.line, unusable.reason));
        }
    }

    public List<CaseFileError> mistakes() {
        return List.copyOf(mistakes);
    }

    public boolean hasResults() {
        return !done.isEmpty();
    }

    /** An earlier method's result, in place of a key that the case does not give. */
    double resultOf(Approach approach, String key, ValuationInput inPlaceOf) throws ValuationException {
        ValuationSteps workings = done.get(approach);
        if (workings != null) {
            return workings.figure(key);
        }
        throw isRefused(approach) || input.get(approach.id()).isGiven()
                ? new ValuationException(Text.of(
                        "it depends on the section '{}', which has no result",
                        "залежить від розділу «{}», який не має результату",
                        approach.id()))
                : inPlaceOf.missing();
    }

    boolean isRefused(Approach approach) {
        ValuationException why = undone.get(approach);
        return why != null && why.line > 0;
    }

    /** A term of the catalogue in thousands, where there are filings and they show it. */
    OptionalDouble filedTerm(String term) {
        FormulaValue value = filed == null ? null : Ratios.figure(term).of(filed.accounts());
        return value != null && value.isKnown()
                ? OptionalDouble.of(FormulaUnit.AMOUNT.published(value.number()))
                : OptionalDouble.empty();
    }

    /** The amount under a key, else the filed term, as a step of the workings. */
    double givenOrFiled(ValuationInput key, String term, Text label, ValuationSteps workings)
            throws ValuationException {
        return key.isGiven()
                ? workings.step(label, ValuationSteps.GIVEN, key.signed())
                : workings.step(label, asFiled(), filedTerm(term).orElseThrow(key::missing));
    }

    Text asFiled() {
        return filed == null ? Text.NONE : Text.of("from the report for {}", "за звітом за {}", filed.period());
    }
}
