package org.solvencywatch.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.solvencywatch.analysis.level.Start;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Lines;
import org.solvencywatch.monitor.Assessment;

/**
 * One figure of a verdict against its norm.
 *
 * @param formula in line codes
 * @param workings the formula with the company's amounts in place of the codes
 */
public record Check(Text name, String formula, Text workings, Text value, Text norm, boolean missed) {
    private static final String PP = "1030 + 1035 + 1160 + 1165 - 1695";
    private static final Pattern LINE = Pattern.compile("[0-9]{4}");

    /** Empty where the level is not known. */
    public static List<Check> of(Assessment assessment) {
        Verdict verdict = assessment.verdict();
        if (verdict == null) {
            return List.of();
        }
        Rules rules = verdict.rules();
        Lines closing = verdict.closing().lines();
        Text notNegative = Text.plain("≥ 0");
        List<Check> checks = new ArrayList<>();
        checks.add(of(Text.plain("Пп"), PP, closing, Cell.pp(assessment), notNegative, verdict.isShort()));
        Start start = verdict.start();
        if (start != null) {
            checks.add(of(
                    Text.of("Пп on {}", "Пп на {}", start.date()),
                    PP,
                    start.balance().lines(),
                    Numbers.thousands(start.balance().pp()),
                    notNegative,
                    verdict.isShortAtStart()));
        }
        checks.add(of(
                Text.plain("Кп"),
                "1195 / 1695",
                closing,
                Cell.kp(assessment),
                Text.plain("≥ {}", rules.coverage().words()),
                verdict.hasLowCoverage()));
        checks.add(of(
                Text.plain("Кз"),
                "(1495 - 1095) / 1195",
                closing,
                Cell.kz(assessment),
                Text.plain("≥ {}", rules.ownFunds().words()),
                verdict.hasLowOwnFunds()));
        Long result = verdict.annualResult();
        if (result != null) {
            Lines income = requireNonNull(
                            requireNonNull(assessment.accounts().report()).income())
                    .lines();
            checks.add(of(
                    Text.of("Net result", "Чистий результат"),
                    "2350 - 2355",
                    income,
                    Numbers.thousands(result),
                    Text.plain("> 0"),
                    result <= 0));
        }
        return checks;
    }

    private static Check of(Text name, String formula, Lines lines, Text value, Text norm, boolean missed) {
        Object[] amounts = LINE.matcher(formula)
                .results()
                .map(code -> lines.get(Integer.parseInt(code.group())))
                .map(amount -> Text.plain(amount < 0 ? "({})" : "{}", Numbers.thousands(amount)))
                .toArray();
        return new Check(
                name, formula, Text.plain(LINE.matcher(formula).replaceAll("{}"), amounts), value, norm, missed);
    }

    public Text outcome() {
        return missed ? Text.of("not met", "не дотримано") : Text.of("met", "дотримано");
    }
}
