package org.solvencywatch.analysis.signals;

import java.util.Locale;
import java.util.Optional;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.words.Text;

/** An early-warning signal. */
public record Signal(String code, Tier tier, Text name, Condition condition, Rule enabled) {
    /** The second half of a declaration. */
    interface Untested {
        Signal when(Condition condition);
    }

    static Untested serious(String code, String english, String ukrainian) {
        return declare(code, Tier.SERIOUS, english, ukrainian);
    }

    static Untested watch(String code, String english, String ukrainian) {
        return declare(code, Tier.WATCH, english, ukrainian);
    }

    private static Untested declare(String code, Tier tier, String english, String ukrainian) {
        return condition -> new Signal(code, tier, Text.of(english, ukrainian), condition, toggle(code, true));
    }

    private static Rule toggle(String code, boolean on) {
        return Rule.toggle(
                "signal." + code.toLowerCase(Locale.ROOT) + ".enabled", on, "Whether " + code + " is raised");
    }

    Signal offByDefault() {
        return new Signal(code, tier, name, condition, toggle(code, false));
    }

    public Optional<Finding> check(Subject subject) {
        return condition
                .check()
                .apply(subject)
                .filter(found -> subject.accounts().rules().isOn(enabled))
                .map(found -> new Finding(this, found));
    }
}
