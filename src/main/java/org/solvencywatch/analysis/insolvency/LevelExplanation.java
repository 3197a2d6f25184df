package org.solvencywatch.analysis.insolvency;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.ExactThreshold;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.ExactFraction;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Says which test decided a level, with the figures against their norms. */
public final class LevelExplanation {
    private static final Text AND = Text.of(" and ", " і ");

    private LevelExplanation() {}

    /** The level and, where it comes from an earlier year, the standing. */
    public static Text of(StandingBasis basis) {
        LevelVerdict latest = basis.latest();
        if (!basis.isCarriedOver()) {
            return StandingBasis.standingOf(basis) == Standing.NONE && latest.hasLostItsAssets()
                    ? Text.plain("{} {}", of(latest), lostAssets(latest))
                    : of(latest);
        }
        return Text.of(
                "{} The risk status is supercritical, carried over from the annual report for {} ({}), because still {}.",
                "{} Надкритичний статус ризику зберігається від річного звіту за {} рік ({}), бо досі {}.",
                of(latest),
                basis.source().period().year(),
                supercriticalTests(basis.source()),
                kp(latest, latest.rules().supercriticalCoverage()));
    }

    /** For a period that has no level of its own; {@code basis} is what the earlier ones left. */
    public static Text ofUnknown(boolean hasBalance, @Nullable StandingBasis basis) {
        Text cause = hasBalance
                ? Text.of("Not assessed: the balance sheet is empty.", "Не оцінено: баланс порожній.")
                : Text.of("Not assessed: there is no balance sheet.", "Не оцінено: балансу немає.");
        return StandingBasis.standingOf(basis) == Standing.NONE
                ? cause
                : Text.of(
                        "{} The risk status is that of {}.",
                        "{} Статус ризику взято за {}.",
                        cause,
                        requireNonNull(basis).latest().period());
    }

    /** For a verdict that {@link LevelVerdict#hasLostItsAssets}. */
    public static Text lostAssets(LevelVerdict verdict) {
        QuarterStartBalance previous = verdict.previous();
        Text now = NumberText.thousands(verdict.closing().assets());
        Text fact = previous == null
                        || previous.balance().assets() <= verdict.closing().assets()
                ? Text.of("Total assets are {}", "Активи становлять {}", now)
                : Text.of(
                        "Total assets fell from {} on {} to {}",
                        "Активи скоротилися з {} на {} до {}",
                        NumberText.thousands(previous.balance().assets()),
                        previous.endOf().lastDay(),
                        now);
        return Text.of(
                "{}, so the tests that it passes are no evidence of health.",
                "{}, тому дотримані норми не свідчать про добрий фінансовий стан.",
                fact);
    }

    private static Text of(LevelVerdict verdict) {
        Text pp = pp(verdict.closing());
        Text kp = kp(verdict, verdict.rules().coverage());
        Text kz = kz(verdict);
        return switch (verdict.level()) {
            case SUPERCRITICAL ->
                Text.of(
                        "Signs of supercritical insolvency: {}. Also {}; {}.",
                        "Ознаки надкритичної неплатоспроможності: {}. Також {}; {}.",
                        supercriticalTests(verdict),
                        pp,
                        kz);
            case CRITICAL ->
                Text.of(
                        "Signs of critical insolvency: {}, and {}; {}; {}.{}",
                        "Ознаки критичної неплатоспроможності: {}, і {}; {}; {}.{}",
                        pp,
                        atStart(verdict),
                        kp,
                        kz,
                        whyNotSupercritical(verdict));
            case CURRENT ->
                Text.of(
                        "Signs of a liquidity shortfall (current insolvency): {}. {}{}",
                        "Ознаки поточної неплатоспроможності: {}. {}{}",
                        pp,
                        whyNotCritical(verdict, kp, kz),
                        whyNotSupercritical(verdict));
            case SOLVENT, UNKNOWN ->
                Text.of(
                        "No signs of insolvency: {}. Also {}; {}.{}",
                        "Ознак неплатоспроможності немає: {}. Також {}; {}.{}",
                        pp,
                        kp,
                        kz,
                        whyNotSupercritical(verdict));
        };
    }

    private static Text whyNotCritical(LevelVerdict verdict, Text kp, Text kz) {
        List<Text> passed = new ArrayList<>();
        List<Text> failed = new ArrayList<>();
        (verdict.hadNegativePpAtStart() ? failed : passed).add(atStart(verdict));
        (verdict.hasLowCoverage() ? failed : passed).add(kp);
        (verdict.hasLowOwnFunds() ? failed : passed).add(kz);
        Text although = failed.isEmpty() ? Text.NONE : Text.of(", although {}", ", хоча {}", Text.join(AND, failed));
        return Text.of("Not critical, because {}{}.", "Не критична, бо {}{}.", Text.join(AND, passed), although);
    }

    /** Given only where the balance alone would make an annual report supercritical. */
    private static Text whyNotSupercritical(LevelVerdict verdict) {
        if (!verdict.period().isAnnual() || !verdict.hasSupercriticalCoverage()) {
            return Text.NONE;
        }
        Long result = verdict.annualResult();
        return result == null
                ? Text.of(
                        " Whether it is supercritical depends on the income statement, which is not on file.",
                        " Чи є вона надкритичною, залежить від звіту про фінансові результати, якого немає в системі.")
                : Text.of(
                        " Not supercritical, because the net result {} > 0.",
                        " Не надкритична, бо чистий результат {} > 0.",
                        NumberText.thousands(result));
    }

    private static Text supercriticalTests(LevelVerdict verdict) {
        return Text.of(
                "{} and the year's net result {} ≤ 0",
                "{} і чистий результат за рік {} ≤ 0",
                kp(verdict, verdict.rules().supercriticalCoverage()),
                NumberText.thousands(requireNonNull(verdict.annualResult())));
    }

    private static Text atStart(LevelVerdict verdict) {
        QuarterStartBalance start = verdict.start();
        if (start == null) {
            return Text.of("no balance is known for the start of the quarter", "баланс на початок кварталу невідомий");
        }
        Text standIn = verdict.startBasis() == StartBasis.EARLIER
                ? Text.of(" (standing in for the start of the quarter)", " (замість початку кварталу)")
                : Text.NONE;
        return Text.of("{} on {}{}", "{} на {}{}", pp(start.balance()), start.date(), standIn);
    }

    private static Text pp(Balance balance) {
        return Text.plain(balance.pp() < 0 ? "Пп {} < 0" : "Пп {} ≥ 0", NumberText.thousands(balance.pp()));
    }

    private static Text kp(LevelVerdict verdict, ExactThreshold norm) {
        return against(
                "Кп",
                verdict.closing().kp(),
                norm,
                Text.of("current assets", "оборотні активи"),
                Text.of("current liabilities", "поточні зобов’язання"));
    }

    private static Text kz(LevelVerdict verdict) {
        return against(
                "Кз",
                verdict.closing().kz(),
                verdict.rules().ownFunds(),
                Text.of("own working capital", "власні оборотні кошти"),
                Text.of("current assets", "оборотні активи"));
    }

    /** A ratio with no value is still tested, cross-multiplied, so that form of the test is shown. */
    private static Text against(String name, ExactFraction ratio, ExactThreshold norm, Text top, Text bottom) {
        String sign = ratio.isBelow(norm) ? "<" : "≥";
        if (ratio.hasValue()) {
            return Text.plain("{} {} {} {}", name, ratio.format(norm), sign, norm.text());
        }
        return Text.of(
                "{} {} {} {} × {} {} ({} has no value)",
                "{} {} {} {} × {} {} ({} не визначено)",
                top,
                NumberText.thousands(ratio.numerator()),
                sign,
                norm.text(),
                bottom,
                NumberText.thousands(ratio.denominator()),
                name);
    }
}
