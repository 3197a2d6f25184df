package org.solvencywatch.report;

import org.solvencywatch.analysis.level.Outlook;
import org.solvencywatch.analysis.level.Start;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.quality.Fault;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;
import org.solvencywatch.monitor.Assessment;

/** The figures of a verdict against their norms, the test that decided, and the faults of the filing. */
final class VerdictSection {
    private VerdictSection() {}

    static void write(Assessment assessment, Page page) {
        Verdict verdict = assessment.verdict();
        if (verdict != null) {
            page.add(figures(assessment, verdict, page.table("<><<")));
            page.gap();
        }
        page.paragraph(assessment.explanation());
        if (assessment.outlook() != null) {
            page.paragraph(Text.of(
                    "Outlook {}: {}.", "Перспектива {}: {}.", assessment.outlook(), words(assessment.outlook())));
        }
        assessment.quality().forEach(fault -> page.paragraph(words(fault)));
    }

    static Text words(Fault fault) {
        Text where = fault.column() == null ? Text.NONE : Text.of(" in {}", " ({})", fault.column());
        return Text.of("Fault {}{}: {}.", "Недолік {}{}: {}.", fault.code(), where, fault.message());
    }

    private static Text words(Outlook outlook) {
        return switch (outlook) {
            case LIQUIDATION_POSSIBLE ->
                Text.of(
                        "claims may have to be met by liquidation",
                        "вимоги, можливо, доведеться задовольняти через ліквідацію");
            case RESTORED -> Text.of("solvency has been restored", "платоспроможність відновлено");
            case RECOVERY_PREFERRED ->
                Text.of("recovery is to be preferred to liquidation", "оздоровлення має перевагу перед ліквідацією");
            case POTENTIAL_BANKRUPTCY -> Text.of("it is a potential bankrupt", "підприємство є потенційним банкрутом");
        };
    }

    private static TextTable figures(Assessment assessment, Verdict verdict, TextTable table) {
        Rules rules = verdict.rules();
        row(
                table,
                Text.plain("Пп = 1030 + 1035 + 1160 + 1165 - 1695"),
                Cell.pp(assessment),
                Text.plain("≥ 0"),
                verdict.isShort());
        Start start = verdict.start();
        if (start != null) {
            row(
                    table,
                    Text.of("Пп on {}", "Пп на {}", start.date()),
                    Numbers.thousands(start.balance().pp()),
                    Text.plain("≥ 0"),
                    verdict.isShortAtStart());
        }
        row(
                table,
                Text.plain("Кп = 1195 / 1695"),
                Cell.kp(assessment),
                Text.plain("≥ {}", rules.coverage().words()),
                verdict.hasLowCoverage());
        row(
                table,
                Text.plain("Кз = (1495 - 1095) / 1195"),
                Cell.kz(assessment),
                Text.plain("≥ {}", rules.ownFunds().words()),
                verdict.hasLowOwnFunds());
        Long result = verdict.annualResult();
        if (result != null) {
            row(
                    table,
                    Text.of("Net result = 2350 - 2355", "Чистий результат = 2350 - 2355"),
                    Numbers.thousands(result),
                    Text.plain("> 0"),
                    result <= 0);
        }
        return table;
    }

    private static void row(TextTable table, Text name, Text value, Text norm, boolean missed) {
        table.row(
                name,
                value,
                Text.of("norm {}", "норма {}", norm),
                missed ? Text.of("not met", "не дотримано") : Text.of("met", "дотримано"));
    }
}
