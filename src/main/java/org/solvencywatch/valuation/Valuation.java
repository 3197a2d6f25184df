package org.solvencywatch.valuation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.files.YamlNode;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;

/** Runs each valuation method on a case file, in turn. A later method can use an earlier one's result. */
public final class Valuation {
    /** A valuation method. */
    record Approach(String id, Text title, Calculation work) {}

    /** A method's calculation. */
    interface Calculation {
        void on(Valuation valuation, ValuationSteps workings) throws UnusableInputException;
    }

    /** A calculation that needs nothing but its own section. */
    private interface SectionCalculation {
        void on(YamlField section, ValuationSteps workings) throws UnusableInputException;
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

    /** Each is worked out only where the case file has its key. */
    private static final List<Approach> CALCULATORS = Stream.concat(
                    Stream.of(
                            calculator(
                                    "working_capital",
                                    Text.of("Working capital needed", "Потреба в оборотному капіталі"),
                                    WorkingCapitalNeed::work),
                            calculator(
                                    "bond",
                                    Text.of("Cost of a bond issue", "Вартість облігаційної позики"),
                                    (section, workings) -> BondCost.work(section, true, workings)),
                            calculator(
                                    "share_price",
                                    Text.of("Share price after an issue", "Курс акцій після емісії"),
                                    ShareMethods::priceAfterIssue),
                            new Approach(
                                    "share_rate",
                                    Text.of("Rate of shares against nominal", "Курс акцій до номіналу"),
                                    ShareMethods::rates)),
                    Stream.of(CostApproach.values())
                            .map(method -> calculator(method.key(), method.title(), method::work)))
            .toList();

    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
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
                            "plan"),
                    CALCULATORS.stream().map(Approach::id))
            .toList();

    final YamlField input;
    final @Nullable Assessment filed;
    final Map<Approach, ValuationSteps> done = new LinkedHashMap<>();
    final Map<Approach, UnusableInputException> undone = new LinkedHashMap<>();
    private final Set<CaseFileError> mistakes = new LinkedHashSet<>();

    @Nullable
    String name;

    /** {@code filed} is the period to start from, and has a balance. */
    public Valuation(YamlNode file, @Nullable Assessment filed) {
        this.input = YamlField.of(file);
        this.filed = filed;
        try {
            readKeys();
        } catch (UnusableInputException e) {
            record(e);
            return;
        }
        Stream<Approach> asked =
                CALCULATORS.stream().filter(each -> input.get(each.id()).isGiven());
        for (Approach approach : Stream.concat(ALL.stream(), asked).toList()) {
            try {
                ValuationSteps workings = new ValuationSteps();
                approach.work().on(this, workings);
                done.put(approach, workings);
            } catch (UnusableInputException e) {
                undone.put(approach, e);
                record(e);
            }
        }
    }

    private static Approach calculator(String key, Text title, SectionCalculation work) {
        return new Approach(key, title, (valuation, workings) -> work.on(valuation.input.get(key), workings));
    }

    private void readKeys() throws UnusableInputException {
        for (YamlField each : input.named()) {
            try {
                each.requireAmong(KEYS);
                name = YamlField.normal(each.key()).equals("name") ? each.text() : name;
            } catch (UnusableInputException e) {
                record(e);
            }
        }
    }

    private void record(UnusableInputException unusable) {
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
    double resultOf(Approach approach, String key, YamlField inPlaceOf) throws UnusableInputException {
        ValuationSteps workings = done.get(approach);
        if (workings != null) {
            return workings.figure(key);
        }
        throw isRefused(approach) || input.get(approach.id()).isGiven()
                ? new UnusableInputException(Text.of(
                        "it depends on the section '{}', which has no result",
                        "залежить від розділу «{}», який не має результату",
                        approach.id()))
                : inPlaceOf.missing();
    }

    boolean isRefused(Approach approach) {
        UnusableInputException why = undone.get(approach);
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
    double givenOrFiled(YamlField key, String term, Text label, ValuationSteps workings) throws UnusableInputException {
        return key.isGiven()
                ? workings.step(label, ValuationSteps.GIVEN, key.signed())
                : workings.step(label, asFiled(), filedTerm(term).orElseThrow(key::missing));
    }

    Text asFiled() {
        return filed == null ? Text.NONE : Text.of("from the report for {}", "за звітом за {}", filed.period());
    }
}
