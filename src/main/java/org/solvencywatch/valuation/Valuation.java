package org.solvencywatch.valuation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.files.Entry;
import org.solvencywatch.monitor.Assessment;

/** A case, worked through by each method in turn. A later method can take up an earlier one's result. */
public final class Valuation {
    /** One of the methods. */
    record Approach(String id, Text title, Work work) {}

    /** How it is worked out. */
    interface Work {
        void on(Valuation valuation, Workings workings) throws Unusable;
    }

    /** Something wrong in the case file. */
    public record Mistake(int line, String cause) {}

    static final Approach RATE =
            new Approach("discount_rate", Text.of("Discount rate", "Ставка дисконту"), Rates::ofTheCase);
    static final Approach NET_ASSETS =
            new Approach("net_assets", Text.of("Net assets", "Чисті активи"), NetAssets::work);
    static final Approach LIQUIDATION =
            new Approach("liquidation", Text.of("Liquidation value", "Ліквідаційна вартість"), Liquidation::work);
    static final Approach CAPITALISATION = new Approach(
            "capitalisation", Text.of("Capitalised income", "Капіталізація доходу"), IncomeValue::capitalised);
    static final Approach DCF = new Approach(
            "dcf", Text.of("Discounted cash flow", "Дисконтований грошовий потік"), IncomeValue::discounted);

    private static final List<Approach> ALL = List.of(
            RATE,
            NET_ASSETS,
            CAPITALISATION,
            DCF,
            new Approach("multiples", Text.of("Multiples", "Мультиплікатори"), Multiples::work),
            LIQUIDATION,
            new Approach("bankruptcy", Text.of("The result of bankruptcy", "Результат банкрутства"), Bankruptcy::work),
            new Approach(
                    "sell_or_restructure",
                    Text.of("Sell or restructure", "Продаж чи реструктуризація"),
                    Choices::sellOrRestructure),
            new Approach("plan", Text.of("Recovery plan", "План санації"), Choices::plan));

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

    final Input input;
    final @Nullable Assessment filed;
    final Map<Approach, Workings> done = new LinkedHashMap<>();
    final Map<Approach, Unusable> undone = new LinkedHashMap<>();
    private final Set<Mistake> mistakes = new LinkedHashSet<>();

    @Nullable
    String name;

    /** {@code filed} is the period to start from, and has a balance. */
    public Valuation(Entry file, @Nullable Assessment filed) {
        this.input = Input.of(file);
        this.filed = filed;
        try {
            readKeys();
        } catch (Unusable e) {
            record(e);
            return;
        }
        for (Approach approach : ALL) {
            try {
                Workings workings = new Workings();
                approach.work().on(this, workings);
                done.put(approach, workings);
            } catch (Unusable e) {
                undone.put(approach, e);
                record(e);
            }
        }
    }

    private void readKeys() throws Unusable {
        for (Input each : input.named()) {
            try {
                each.requireAmong(KEYS);
                name = Input.normal(each.key()).equals("name") ? each.text() : name;
            } catch (Unusable e) {
                record(e);
            }
        }
    }

    private void record(Unusable unusable) {
        if (unusable.line > 0) {
            mistakes.add(new Mistake(unusable.line, unusable.reason.in(Language.EN)));
        }
    }

    public List<Mistake> mistakes() {
        return List.copyOf(mistakes);
    }

    public boolean hasResults() {
        return !done.isEmpty();
    }

    /** An earlier method's result, in place of a key that the case does not give. */
    double resultOf(Approach approach, String key, Input inPlaceOf) throws Unusable {
        Workings workings = done.get(approach);
        if (workings != null) {
            return workings.figure(key);
        }
        throw isRefused(approach) || input.get(approach.id()).isGiven()
                ? new Unusable(Text.of(
                        "it rests on {}, which has no result",
                        "спирається на розділ {}, який не має результату",
                        approach.id()))
                : inPlaceOf.missing();
    }

    boolean isRefused(Approach approach) {
        Unusable why = undone.get(approach);
        return why != null && why.line > 0;
    }

    /** A term of the catalogue in thousands, where there are filings and they show it. */
    OptionalDouble filedTerm(String term) {
        Value value = filed == null ? null : Ratios.figure(term).of(filed.accounts());
        return value != null && value.isKnown()
                ? OptionalDouble.of(Unit.AMOUNT.published(value.number()))
                : OptionalDouble.empty();
    }

    /** The amount under a key, else the filed term, as a step of the workings. */
    double givenOrFiled(Input key, String term, Text label, Workings workings) throws Unusable {
        return key.isGiven()
                ? workings.step(label, Workings.GIVEN, key.signed())
                : workings.step(label, asFiled(), filedTerm(term).orElseThrow(key::missing));
    }

    Text asFiled() {
        return filed == null ? Text.NONE : Text.of("as filed for {}", "за звітом {}", filed.period());
    }
}
