package org.solvencywatch.analysis.signals;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.i18n.Text;

/** An early-warning signal. */
public record Signal(String code, SignalTier tier, Text name, SignalCondition condition, Rule enabled) {
    /** The builder's last step, which gives the signal its condition. */
    interface ConditionStep {
        Signal when(SignalCondition condition);
    }

    static ConditionStep serious(String code, String english, String ukrainian) {
        return declare(code, SignalTier.SERIOUS, english, ukrainian);
    }

    static ConditionStep watch(String code, String english, String ukrainian) {
        return declare(code, SignalTier.WATCH, english, ukrainian);
    }

    private static ConditionStep declare(String code, SignalTier tier, String english, String ukrainian) {
        return condition -> new Signal(code, tier, Text.of(english, ukrainian), condition, toggle(code, true));
    }

    private static Rule toggle(String code, boolean on) {
        return Rule.toggle(
                "signal." + code.toLowerCase(Locale.ROOT) + ".enabled", on, "Whether " + code + " is raised");
    }

    Signal offByDefault() {
        return new Signal(code, tier, name, condition, toggle(code, false));
    }

    /** Null where it has not been measured. */
    public @Nullable MeasuredLift lift() {
        return MeasuredLift.of(code);
    }

    public SignalEvidence evidence() {
        MeasuredLift lift = lift();
        return lift == null ? SignalEvidence.UNTESTED : lift.evidence();
    }

    /** The evidence as a sentence. */
    public Text evidenceText() {
        MeasuredLift lift = lift();
        return lift == null
                ? Text.of(
                        "This signal has not been tested against bankruptcy proceedings.",
                        "Цей сигнал не перевірено на справах про банкрутство.")
                : lift.inWords();
    }

    public Optional<RaisedSignal> check(SignalInput input) {
        return condition
                .check()
                .apply(input)
                .filter(found -> input.accounts().rules().isOn(enabled))
                .map(found -> new RaisedSignal(this, found));
    }
}
