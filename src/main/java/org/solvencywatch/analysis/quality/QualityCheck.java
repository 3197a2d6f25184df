package org.solvencywatch.analysis.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.ExactThreshold;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.NormalisedColumn;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.FormSums;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Finds the faults of one report. */
public final class QualityCheck {
    private QualityCheck() {}

    public static List<QualityFault> of(CompanyId company, FiledReport report, PeriodAccounts accounts) {
        Rules rules = accounts.rules();
        List<QualityFault> faults = new ArrayList<>(SuspectUnitCheck.of(report, accounts));
        if (company.failsCheckDigit()) {
            faults.add(new QualityFault(
                    QualityFault.Code.CHECK_DIGIT,
                    null,
                    null,
                    Text.of("the EDRPOU code fails its check digit", "контрольна цифра коду ЄДРПОУ хибна")));
        }
        for (Form form : Form.values()) {
            NormalisedColumn current = report.current(form);
            if (current != null) {
                faults.addAll(ColumnCheck.of(form, "current", current, rules.rounding()));
            }
            NormalisedColumn comparative = report.comparative(form);
            if (comparative != null) {
                faults.addAll(ColumnCheck.of(form, "comparative", comparative, rules.rounding()));
            }
        }
        if (report.current(Form.BALANCE) != null && report.closing() == null) {
            faults.add(new QualityFault(
                    QualityFault.Code.EMPTY_BALANCE,
                    "balance.current",
                    null,
                    Text.of("every line of the balance sheet is zero", "усі рядки балансу нульові")));
        }
        Balance opening = report.openingColumn();
        Balance lastYear = opening == null ? null : accounts.lastYearAsFiled().balance();
        if (opening != null && lastYear != null) {
            restatement(opening.lines(), lastYear.lines(), rules.rounding()).ifPresent(faults::add);
        }
        faults.addAll(FactCheck.of(report.facts()));
        return List.copyOf(faults);
    }

    /** Totals only: a change between the full and the simplified form moves amounts among the other lines. */
    private static Optional<QualityFault> restatement(
            LineAmounts opening, LineAmounts lastYear, ExactThreshold rounding) {
        RoundingTolerance tolerance = RoundingTolerance.of(rounding, opening, lastYear);
        List<Integer> differing = FormSums.BALANCE_TOTALS.stream()
                .map(FormSums.Total::line)
                .filter(line -> !tolerance.agree(opening.get(line), lastYear.get(line), 2))
                .toList();
        if (differing.isEmpty()) {
            return Optional.empty();
        }
        List<Text> changes = differing.stream()
                .map(line -> Text.of(
                        "line {} is {}, was {}",
                        "рядок {} дорівнює {}, було {}",
                        line,
                        NumberText.thousands(opening.get(line)),
                        NumberText.thousands(lastYear.get(line))))
                .toList();
        Text message = Text.of(
                "the opening column differs from last year's closing: {}",
                "графа на початок року не збігається з торішнім балансом: {}",
                Text.join("; ", changes));
        return Optional.of(new QualityFault(
                QualityFault.Code.OPENING_MISMATCH,
                "balance.comparative",
                differing.get(0).toString(),
                message));
    }

    /** Why the two sides of a balance differ by more than rounding, in their totals or in their sections; else null. */
    public static @Nullable QualityFault imbalance(Balance balance, Rules rules) {
        return ColumnCheck.of(Form.BALANCE, "current", NormalisedColumn.unchanged(balance.lines()), rules.rounding())
                .stream()
                .filter(fault -> fault.code() == QualityFault.Code.UNBALANCED
                        || (fault.code() == QualityFault.Code.TOTAL_MISMATCH
                                && ("1300".equals(fault.line()) || "1900".equals(fault.line()))))
                .findFirst()
                .orElse(null);
    }
}
