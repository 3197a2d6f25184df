package org.solvencywatch.report;

import org.solvencywatch.analysis.insolvency.Outlook;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.names.CodeNames;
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
        WayOut wayOut = assessment.wayOut();
        if (wayOut != null) {
            page.paragraph(Text.plain("{} {}", wayOut.text(assessment.rules()), WayOut.CAVEAT));
        }
        if (assessment.outlook() != null) {
            page.paragraph(sentence(assessment.outlook()));
        }
        assessment.quality().forEach(fault -> page.paragraph(words(fault)));
    }

    static Text words(QualityFault fault) {
        Text where = fault.column() == null ? Text.NONE : Text.plain(" ({})", CodeNames.columnName(fault.column()));
        return Text.of("Fault in the filing{}: {}.", "Недолік звітності{}: {}.", where, fault.message());
    }

    public static Text sentence(Outlook outlook) {
        return Text.of("Outlook: {}.", "Перспектива: {}.", words(outlook));
    }

    private static Text words(Outlook outlook) {
        return switch (outlook) {
            case LIQUIDATION_POSSIBLE ->
                Text.of(
                        "claims may have to be met through liquidation",
                        "вимоги, можливо, доведеться задовольняти через ліквідацію");
            case RESTORED -> Text.of("there are signs of restored solvency", "є ознаки відновлення платоспроможності");
            case RECOVERY_PREFERRED ->
                Text.of(
                        "out-of-court measures or rehabilitation are preferred to liquidation",
                        "перевага надається позасудовим заходам або санації");
            case POTENTIAL_BANKRUPTCY ->
                Text.of("there are signs of potential bankruptcy", "є ознаки потенційного банкрутства");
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
