package org.solvencywatch.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.insolvency.QuarterStartBalance;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.DecimalText;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.names.IndicatorNames;

/** One indicator of a verdict against its norm, with its formula in line codes and in the company's amounts. */
public record NormCheck(Text name, String formula, Text workings, Text value, Text norm, boolean missed) {
    private static final String PP = "1030 + 1035 + 1160 + 1165 - 1695";
    private static final Pattern LINE = Pattern.compile("[0-9]{4}");

    /** Empty where the level is not known. */
    public static List<NormCheck> of(Assessment assessment) {
        LevelVerdict verdict = assessment.verdict();
        if (verdict == null) {
            return List.of();
        }
        Rules rules = verdict.rules();
        LineAmounts closing = verdict.closing().lines();
        Text notNegative = Text.plain("≥ 0");
        List<NormCheck> checks = new ArrayList<>();
        checks.add(of(
                IndicatorNames.PP, PP, closing, AssessmentCells.pp(assessment), notNegative, verdict.hasNegativePp()));
        QuarterStartBalance start = verdict.start();
        if (start != null) {
            checks.add(of(
                    Text.of("Пп on {}", "Пп на {}", start.date()),
                    PP,
                    start.balance().lines(),
                    NumberText.thousands(start.balance().pp()),
                    notNegative,
                    verdict.hadNegativePpAtStart()));
        }
        checks.add(of(
                IndicatorNames.KP,
                "1195 / 1695",
                closing,
                AssessmentCells.kp(assessment),
                Text.plain("≥ {}", rules.coverage().text()),
                verdict.hasLowCoverage()));
        checks.add(of(
                IndicatorNames.KZ,
                "(1495 - 1095) / 1195",
                closing,
                AssessmentCells.kz(assessment),
                Text.plain("≥ {}", rules.ownFunds().text()),
                verdict.hasLowOwnFunds()));
        Long result = verdict.annualResult();
        if (result != null) {
            LineAmounts income = requireNonNull(
                            requireNonNull(assessment.accounts().report()).income())
                    .lines();
            checks.add(of(
                    Text.of("Net result", "Чистий результат"),
                    "2350 - 2355",
                    income,
                    NumberText.thousands(result),
                    Text.plain("> 0"),
                    result <= 0));
        }
        return withEqualDecimals(checks);
    }

    /** Gives the amounts equal decimals. The ratios keep their own three. */
    private static List<NormCheck> withEqualDecimals(List<NormCheck> checks) {
        Predicate<NormCheck> isAmount = check -> !check.formula.contains("/");
        int decimals = checks.stream()
                .filter(isAmount)
                .mapToInt(check -> DecimalText.decimalsOf(check.value))
                .max()
                .orElse(0);
        return checks.stream()
                .map(check -> isAmount.test(check) && check.value instanceof DecimalText amount
                        ? new NormCheck(
                                check.name,
                                check.formula,
                                check.workings,
                                amount.widenedTo(decimals),
                                check.norm,
                                check.missed)
                        : check)
                .toList();
    }

    private static NormCheck of(Text name, String formula, LineAmounts lines, Text value, Text norm, boolean missed) {
        Object[] amounts = LINE.matcher(formula)
                .results()
                .map(code -> lines.get(Integer.parseInt(code.group())))
                .map(amount -> Text.plain(amount < 0 ? "({})" : "{}", NumberText.thousands(amount)))
                .toArray();
        return new NormCheck(
                name, formula, Text.plain(LINE.matcher(formula).replaceAll("{}"), amounts), value, norm, missed);
    }

    public Text outcome() {
        return missed ? Text.of("not met", "не дотримано") : Text.of("met", "дотримано");
    }
}
