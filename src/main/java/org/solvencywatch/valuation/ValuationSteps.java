package org.solvencywatch.valuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** One method's calculation, step by step. */
final class ValuationSteps {
    static final Text GIVEN = Text.of("as given", "задано");

    /** One step. A result has a key. Where the value is null, {@code how} says why. */
    record Step(
            @Nullable String key,
            Text label,
            Text how,
            QuantityKind quantity,
            @Nullable Double value) {}

    /** What a creditor, or a whole rank, is owed and gets. */
    record Payout(@Nullable String creditor, int rank, double claim, double paid) {
        @Nullable
        Double coverage() {
            return claim > 0 ? paid / claim : null;
        }
    }

    final List<Step> steps = new ArrayList<>();
    final List<Payout> payouts = new ArrayList<>();
    final List<Text> notes = new ArrayList<>();

    /** The code of the advised decision, for a method that gives one. */
    @Nullable
    String decision;

    double step(Text label, Text how, double amount) {
        return add(null, label, how, QuantityKind.AMOUNT, amount);
    }

    double result(String key, Text label, Text how, double amount) {
        return add(key, label, how, QuantityKind.AMOUNT, amount);
    }

    double add(@Nullable String key, Text label, Text how, QuantityKind quantity, double value) {
        steps.add(new Step(key, label, how, quantity, value));
        return value;
    }

    void none(String key, Text label, Text why) {
        steps.add(new Step(key, label, why, QuantityKind.NUMBER, null));
    }

    /** A ratio, or why there is none. */
    void ratio(String key, Text label, QuantityKind quantity, double numerator, double denominator) {
        if (denominator > 0) {
            add(
                    key,
                    label,
                    Text.plain("{} / {}", amount(numerator), amount(denominator)),
                    quantity,
                    numerator / denominator);
        } else {
            none(key, label, Text.of("the divisor is {}", "дільник дорівнює {}", amount(denominator)));
        }
    }

    /** Decides by whether an amount is above, at or below zero, to the hryvnia. */
    void decide(double amount, List<String> codes, List<Text> words) {
        int which = 1 - (int) Math.signum(QuantityKind.AMOUNT.published(amount));
        decision = codes.get(which);
        notes.add(words.get(which));
    }

    double figure(String key) {
        return requireNonNull(steps.stream()
                .filter(step -> key.equals(step.key()))
                .findFirst()
                .orElseThrow()
                .value());
    }

    static Text amount(double thousands) {
        return QuantityKind.AMOUNT.of(thousands);
    }

    static Text percent(double fraction) {
        return QuantityKind.RATE.of(fraction);
    }

    /** Such as {@code (1 + 20%)} and {@code (1 − 60%)}. */
    static Text onePlus(double fraction) {
        return Text.plain("(1 {} {})", fraction < 0 ? "−" : "+", percent(Math.abs(fraction)));
    }

    static Text name(YamlField input) {
        return Text.plain("{}", SafeText.cut(input.key(), 40));
    }
}
