package org.solvencywatch.analysis.insolvency;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.ExactThreshold;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.ExactFraction;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * The least change to a period's closing balance that would have made its standing {@link Standing#NONE}.
 *
 * @param debtRelief current liabilities written off; null where all of them would not be enough
 * @param newEquity cash that the owners pay in
 */
public record WayOut(@Nullable Amount debtRelief, Amount newEquity) {
    public static final Text CAVEAT = Text.of(
            "This is arithmetic on the tests, not advice, and leaves out tax.",
            "Це розрахунок за нормами, а не порада; податки не враховано.");

    /** A test that ends a standing once it is passed. The names are published on events. */
    public enum Test {
        PP,
        KP,
        KZ,
        SUPERCRITICAL_KP;

        Text passed(Rules rules) {
            return switch (this) {
                case PP -> atLeast("pp", NumberText.of(0));
                case KP -> atLeast("kp", rules.coverage().text());
                case KZ -> atLeast("kz", rules.ownFunds().text());
                case SUPERCRITICAL_KP ->
                    atLeast("kp", rules.supercriticalCoverage().text());
            };
        }

        private static Text atLeast(String indicator, Text norm) {
            return Text.plain("{} ≥ {}", Ratios.figure(indicator).name(), norm);
        }
    }

    /** An amount, and the test that it is the first to pass. Under an extreme norm it can exceed a long. */
    public record Amount(BigInteger hryvnias, Test test) {
        public BigDecimal thousands() {
            return new BigDecimal(hryvnias, 3).stripTrailingZeros();
        }
    }

    /** For the latest period of the basis. Null where the standing is none. */
    public static @Nullable WayOut of(@Nullable StandingBasis basis) {
        if (basis == null || StandingBasis.standingOf(basis) == Standing.NONE) {
            return null;
        }
        Amount relief = least(basis, false);
        BigInteger owed = BigInteger.valueOf(basis.latest().closing().kp().denominator());
        // Enough cash passes any test of Пп or Кп.
        return new WayOut(
                relief == null || relief.hryvnias().compareTo(owed) > 0 ? null : relief,
                requireNonNull(least(basis, true)));
    }

    /**
     * A critical period must pass any one of its three tests, and a supercritical one its test of Кп as well. More money
     * never fails a test, so the answer is the least amount for those three, or that for Кп if it is more.
     */
    private static @Nullable Amount least(StandingBasis basis, boolean inCash) {
        LevelVerdict verdict = basis.latest();
        Balance closing = verdict.closing();
        Rules rules = verdict.rules();
        // What one hryvnia adds to the numerator and to the denominator of each ratio.
        ExactFraction kpStep = inCash ? new ExactFraction(1, 0) : new ExactFraction(0, -1);
        ExactFraction kzStep = new ExactFraction(1, inCash ? 1 : 0);
        Amount notCritical = Stream.of(
                        new Amount(
                                BigInteger.valueOf(verdict.hadNegativePpAtStart() ? Math.max(0, -closing.pp()) : 0),
                                Test.PP),
                        toReach(rules.coverage(), closing.kp(), kpStep, Test.KP),
                        toReach(rules.ownFunds(), closing.kz(), kzStep, Test.KZ))
                .filter(Objects::nonNull)
                .min(Comparator.comparing(Amount::hryvnias))
                .orElseThrow();
        if (StandingBasis.standingOf(basis) != Standing.SUPERCRITICAL) {
            return notCritical;
        }
        Amount covered = toReach(rules.supercriticalCoverage(), closing.kp(), kpStep, Test.SUPERCRITICAL_KP);
        return covered == null || covered.hryvnias().compareTo(notCritical.hryvnias()) >= 0 ? covered : notCritical;
    }

    /** The cross-multiplied test is linear in the amount. Null where no amount passes it. */
    private static @Nullable Amount toReach(ExactThreshold norm, ExactFraction ratio, ExactFraction step, Test test) {
        BigInteger shortfall = surplus(ratio, norm).negate();
        BigInteger gain = surplus(step, norm);
        if (shortfall.signum() <= 0) {
            return new Amount(BigInteger.ZERO, test);
        }
        return gain.signum() <= 0
                ? null
                : new Amount(shortfall.add(gain).subtract(BigInteger.ONE).divide(gain), test);
    }

    private static BigInteger surplus(ExactFraction ratio, ExactThreshold norm) {
        return BigInteger.valueOf(ratio.numerator())
                .multiply(BigInteger.valueOf(norm.denominator()))
                .subtract(BigInteger.valueOf(ratio.denominator()).multiply(BigInteger.valueOf(norm.numerator())));
    }

    /** Both amounts in a sentence, and their tests in another. */
    public Text text(Rules rules) {
        Text equityTest = newEquity.test().passed(rules);
        Text tests = debtRelief == null || debtRelief.test() == newEquity.test()
                ? Text.of("That gives: {}.", "Тоді {}.", equityTest)
                : Text.of(
                        "The first gives: {}. The second: {}.",
                        "У першому разі {}, у другому — {}.",
                        debtRelief.test().passed(rules),
                        equityTest);
        return Text.plain(
                "{} {}", sentence(debtRelief == null ? null : debtRelief.thousands(), newEquity.thousands()), tests);
    }

    /** The same from published thousands, without the tests. */
    public static Text text(@Nullable Double debtRelief, double newEquity) {
        return sentence(debtRelief == null ? null : BigDecimal.valueOf(debtRelief), BigDecimal.valueOf(newEquity));
    }

    private static Text money(BigDecimal thousands) {
        return Text.of("UAH {} thousand", "{} тис. грн", NumberText.of(thousands.stripTrailingZeros()));
    }

    private static Text sentence(@Nullable BigDecimal debtRelief, BigDecimal newEquity) {
        return debtRelief == null
                ? Text.of(
                        "To clear the status would take new cash equity of {}; writing off all current liabilities would not be enough.",
                        "Для виходу з критичного стану потрібен грошовий внесок у капітал на {}; списання всіх поточних зобов’язань не вистачить.",
                        money(newEquity))
                : Text.of(
                        "To clear the status would take a debt write-off of {}, or new cash equity of {}.",
                        "Для виходу з критичного стану потрібне списання заборгованості на {} або грошовий внесок у капітал на {}.",
                        money(debtRelief),
                        money(newEquity));
    }
}
