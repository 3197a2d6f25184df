package org.solvencywatch.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.LevelExplanation;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.StandingBasis;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.analysis.quality.SuspectUnitCheck;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Builds an alert's message, with enough figures for a risk officer to act without a look-up. */
public final class AlertMessage {
    static final Text UNITS = Text.of("Amounts are in thousands of hryvnias.", "Суми — у тисячах гривень.");

    private static final Text INDICATORS = Text.of(
            "Пп is net liquid funds, Кп the current ratio, and Кз the own working capital ratio.",
            "Пп — показник поточної платоспроможності, Кп — коефіцієнт покриття, Кз — коефіцієнт забезпечення власними коштами.");

    private AlertMessage() {}

    static Text of(Alert alert) {
        Period period = alert.period();
        return Text.of(
                "{} {} after {}. {}{}{}",
                "{}: {} після {}. {}{}{}",
                companyLabel(alert.company(), alert.name()),
                change(alert),
                cause(alert.cause(), alert.filedFor()),
                alert.suspectUnit() && period != null
                        ? Text.plain("{} ", SuspectUnitCheck.caution(List.of(period)))
                        : Text.NONE,
                figures(alert.standingBasis(), alert.filedFor()),
                alert.priority() == null
                        ? Text.NONE
                        : Text.plain(" {}", alert.priority().text()));
    }

    static Text companyLabel(CompanyId company, @Nullable String name) {
        return name == null
                ? Text.of("Company {}", "Підприємство {}", company)
                : Text.plain("{} ({})", SafeText.oneLine(name), company);
    }

    private static Text change(Alert alert) {
        Text before = insolvency(alert.previous());
        return switch (alert.kind()) {
            case RAISED -> Text.of("shows signs of {}", "виявлено ознаки {}", insolvency(alert.standing()));
            case ESCALATED ->
                Text.of(
                        "has worsened from critical to supercritical",
                        "статус ризику погіршився з критичного до надкритичного");
            case EASED ->
                Text.of(
                        "has eased from supercritical to critical",
                        "статус ризику поліпшився з надкритичного до критичного");
            case RESOLVED ->
                alert.standingBasis() != null && alert.standingBasis().latest().hasLostItsAssets()
                        ? Text.of(
                                "has lost almost all of its assets, and no longer meets the tests of {}",
                                "майже всі активи вибули, і формальні ознаки {} зникли",
                                before)
                        : Text.of("no longer shows signs of {}", "більше немає ознак {}", before);
            case RETRACTED -> Text.of("has its alert of {} cancelled", "сповіщення про ознаки {} скасовано", before);
        };
    }

    /** In the genitive in Ukrainian. Not for {@link Standing#NONE}. */
    public static Text insolvency(Standing standing) {
        return standing == Standing.SUPERCRITICAL
                ? Text.of("supercritical insolvency", "надкритичної неплатоспроможності")
                : Text.of("critical insolvency", "критичної неплатоспроможності");
    }

    /** Not for {@link Standing#NONE}. */
    static Text standingName(Standing standing) {
        return standing == Standing.SUPERCRITICAL
                ? Text.of("supercritical", "надкритичний")
                : Text.of("critical", "критичний");
    }

    /** The cause as a phrase that follows the word "after". */
    static Text cause(Alert.Cause cause, Period filedFor) {
        return switch (cause) {
            case NEW_PERIOD -> Text.of("its report for {}", "звіту за {}", filedFor);
            case LATE_FILING -> Text.of("a report for an earlier period, {}", "звіту за раніший період, {}", filedFor);
            case CORRECTION -> Text.of("a correction of its report for {}", "виправлення звіту за {}", filedFor);
            case WITHDRAWAL -> Text.of("the withdrawal of its report for {}", "відкликання звіту за {}", filedFor);
            case RULES_CHANGED -> Text.of("a change of the rules", "зміни правил");
        };
    }

    private static Text figures(@Nullable StandingBasis basis, Period filedFor) {
        if (basis == null) {
            return Text.of("No report that can be assessed is left.", "Звітів, які можна оцінити, не залишилося.");
        }
        LevelVerdict latest = basis.latest();
        Text asOf = latest.period().equals(filedFor)
                ? Text.NONE
                : Text.of("Its latest assessed period is {}. ", "Останній оцінений період — {}. ", latest.period());
        WayOut wayOut = WayOut.of(basis);
        return Text.of(
                "{}{} Liabilities {}.{} {} {}",
                "{}{} Зобов’язання {}.{} {} {}",
                asOf,
                LevelExplanation.of(basis),
                NumberText.thousands(latest.closing().liabilities()),
                wayOut == null ? Text.NONE : Text.plain(" {}", wayOut.text(latest.rules())),
                INDICATORS,
                UNITS);
    }
}
