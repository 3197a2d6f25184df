package org.solvencywatch.analysis.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solvencywatch.analysis.figures.Balance;
import org.solvencywatch.analysis.figures.Column;
import org.solvencywatch.analysis.figures.Report;
import org.solvencywatch.analysis.figures.Reports;
import org.solvencywatch.analysis.rules.Norm;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Lines;

/** Finds the faults of one report. */
public final class Quality {
    private Quality() {}

    public static List<Fault> of(CompanyId company, Report report, Reports reports, Rules rules) {
        List<Fault> faults = new ArrayList<>();
        if (company.failsCheckDigit()) {
            faults.add(new Fault(
                    Fault.Code.CHECK_DIGIT,
                    null,
                    null,
                    Text.of("the EDRPOU code fails its check digit", "контрольна цифра коду ЄДРПОУ хибна")));
        }
        for (Form form : Form.values()) {
            Column current = report.current(form);
            if (current != null) {
                faults.addAll(ColumnCheck.of(form, "current", current, rules.rounding()));
            }
            Column comparative = report.comparative(form);
            if (comparative != null) {
                faults.addAll(ColumnCheck.of(form, "comparative", comparative, rules.rounding()));
            }
        }
        if (report.current(Form.BALANCE) != null && report.closing() == null) {
            faults.add(new Fault(
                    Fault.Code.EMPTY_BALANCE,
                    "balance.current",
                    null,
                    Text.of("every line of the balance is zero", "усі рядки балансу нульові")));
        }
        Balance opening = report.openingColumn();
        Balance lastYear =
                opening == null ? null : reports.closingAt(report.period().lastYearsAnnual());
        if (opening != null && lastYear != null) {
            restatement(opening.lines(), lastYear.lines(), rules.rounding()).ifPresent(faults::add);
        }
        faults.addAll(FactCheck.of(report.facts()));
        return List.copyOf(faults);
    }

    /** Totals only: a change between the full and the simplified form moves amounts among the other lines. */
    private static Optional<Fault> restatement(Lines opening, Lines lastYear, Norm rounding) {
        Tolerance tolerance = Tolerance.of(rounding, opening, lastYear);
        List<Integer> differing = Column.BALANCE_TOTALS.stream()
                .map(Column.Total::line)
                .filter(line -> !tolerance.agree(opening.get(line), lastYear.get(line), 2))
                .toList();
        if (differing.isEmpty()) {
            return Optional.empty();
        }
        List<Text> changes = differing.stream()
                .map(line -> Text.of(
                        "{} is {}, was {}",
                        "{} дорівнює {}, було {}",
                        line,
                        Numbers.thousands(opening.get(line)),
                        Numbers.thousands(lastYear.get(line))))
                .toList();
        Text message = Text.of(
                "the opening column differs from last year's closing: {}",
                "графа на початок року не збігається з торішнім балансом: {}",
                Text.join("; ", changes));
        return Optional.of(new Fault(
                Fault.Code.OPENING_MISMATCH,
                "balance.comparative",
                differing.get(0).toString(),
                message));
    }
}
