package org.solvencywatch.monitor;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Explanation;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;

/** Words an alert so that a risk officer can act on it without a look-up. */
final class AlertMessage {
    static final Text UNITS = Text.of("Amounts are in thousands of hryvnias.", "Суми — у тисячах гривень.");

    private AlertMessage() {}

    static Text of(Alert alert) {
        return Text.of(
                "{} {} after {}. {}{}",
                "{}: {} після {}. {}{}",
                who(alert.company(), alert.name()),
                change(alert),
                cause(alert.cause(), alert.filedFor()),
                figures(alert.position(), alert.filedFor()),
                alert.priority() == null
                        ? Text.NONE
                        : Text.plain(" {}", alert.priority().words()));
    }

    static Text who(CompanyId company, @Nullable String name) {
        return name == null
                ? Text.of("Company {}", "Підприємство {}", company)
                : Text.plain("{} ({})", Excerpt.oneLine(name), company);
    }

    private static Text change(Alert alert) {
        Text now = words(alert.standing());
        Text before = words(alert.previous());
        return switch (alert.kind()) {
            case RAISED -> Text.of("is {}", "стан {}", now);
            case ESCALATED ->
                Text.of("has worsened from critical to supercritical", "стан погіршився з критичного до надкритичного");
            case EASED ->
                Text.of("has eased from supercritical to critical", "стан поліпшився з надкритичного до критичного");
            case RESOLVED -> Text.of("is no longer {}", "стан більше не {}", before);
            case RETRACTED -> Text.of("has its {} alert retracted", "сповіщення про {} стан відкликано", before);
        };
    }

    /** For a standing other than none. */
    static Text words(Standing standing) {
        return standing == Standing.SUPERCRITICAL
                ? Text.of("supercritical", "надкритичний")
                : Text.of("critical", "критичний");
    }

    /** To follow "after". */
    static Text cause(Alert.Cause cause, Period filedFor) {
        return switch (cause) {
            case NEW_PERIOD -> Text.of("its report for {}", "звіту за {}", filedFor);
            case LATE_FILING -> Text.of("a late report for {}", "запізнілого звіту за {}", filedFor);
            case CORRECTION -> Text.of("a correction of its report for {}", "виправлення звіту за {}", filedFor);
            case WITHDRAWAL -> Text.of("the withdrawal of its report for {}", "відкликання звіту за {}", filedFor);
            case RULES_CHANGED -> Text.of("a change of the rules", "зміни правил");
        };
    }

    private static Text figures(@Nullable Position position, Period filedFor) {
        if (position == null) {
            return Text.of("No period with a known level is left.", "Періодів із визначеним рівнем не залишилося.");
        }
        Verdict latest = position.latest();
        Text asOf = latest.period().equals(filedFor)
                ? Text.NONE
                : Text.of(
                        "Its latest period with a level is {}. ",
                        "Останній період із визначеним рівнем — {}. ",
                        latest.period());
        return Text.of(
                "{}{} Liabilities {}. {}",
                "{}{} Зобов’язання {}. {}",
                asOf,
                Explanation.of(position),
                Numbers.thousands(latest.closing().liabilities()),
                UNITS);
    }
}
