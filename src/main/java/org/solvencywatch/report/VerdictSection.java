package org.solvencywatch.report;

import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.insolvency.Outlook;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** The figures of a verdict against their norms, the test that decided, and the faults of the filing. */
public final class VerdictSection {
    private VerdictSection() {}

    static void write(Assessment assessment, TextDocument page) {
        if (assessment.verdict() != null) {
            page.add(figures(assessment, page.table("<><<")));
            page.gap();
        }
        page.paragraph(assessment.explanation());
        if (assessment.outlook() != null) {
            page.paragraph(Text.of(
                    "Outlook {}: {}.", "Перспектива {}: {}.", assessment.outlook(), words(assessment.outlook())));
        }
        assessment.quality().forEach(fault -> page.paragraph(words(fault)));
    }

    static Text words(QualityFault fault) {
        Text where = fault.column() == null ? Text.NONE : Text.of(" in {}", " ({})", fault.column());
        return Text.of("Fault {}{}: {}.", "Недолік {}{}: {}.", fault.code(), where, fault.message());
    }

    public static Text words(Outlook outlook) {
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

    private static TextTable figures(Assessment assessment, TextTable table) {
        for (NormCheck check : NormCheck.of(assessment)) {
            table.row(
                    Text.plain("{} = {}", check.name(), check.formula()),
                    check.value(),
                    Text.of("norm {}", "норма {}", check.norm()),
                    check.outcome());
        }
        return table;
    }
}
