package org.solvencywatch.analysis.quality;

import static java.util.stream.Collectors.joining;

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
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Lines;

/** Finds the faults of one report. */
public final class Quality {
    private Quality() {}

    public static List<Fault> of(CompanyId company, Report report, Reports reports, Rules rules) {
        List<Fault> faults = new ArrayList<>();
        if (company.failsCheckDigit()) {
            faults.add(new Fault(Fault.Code.CHECK_DIGIT, null, null, "the EDRPOU code fails its check digit"));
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
            faults.add(
                    new Fault(Fault.Code.EMPTY_BALANCE, "balance.current", null, "every line of the balance is zero"));
        }
        Balance opening = report.openingColumn();
        Balance lastYear =
                opening == null ? null : reports.closingAt(report.period().lastYearsAnnual());
        if (opening != null && lastYear != null) {
            restatement(opening.lines(), lastYear.lines(), rules.rounding()).ifPresent(faults::add);
        }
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
        String message = differing.stream()
                .map(line -> line + " is " + Numbers.thousands(opening.get(line)) + ", was "
                        + Numbers.thousands(lastYear.get(line)))
                .collect(joining("; ", "the opening column differs from last year's closing: ", ""));
        return Optional.of(new Fault(
                Fault.Code.OPENING_MISMATCH,
                "balance.comparative",
                differing.get(0).toString(),
                message));
    }
}
