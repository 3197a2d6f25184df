package org.solvencywatch.web.upload;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.filing.Hryvnias;

/** The figures by which a person knows a report, in thousands. Each is null where its statement is missing. */
public record StatementTotals(
        @Nullable Double assets,
        @Nullable Double liabilities,
        @Nullable Double equity,
        @Nullable Double sales,
        @Nullable Double netResult) {

    public static StatementTotals of(FiledReport report) {
        Balance balance = report.closing();
        IncomeStatement income = report.income();
        return new StatementTotals(
                balance == null ? null : Hryvnias.toThousands(balance.assets()),
                balance == null ? null : Hryvnias.toThousands(balance.liabilities()),
                balance == null ? null : Hryvnias.toThousands(balance.equity()),
                income == null ? null : Hryvnias.toThousands(income.sales()),
                income == null ? null : Hryvnias.toThousands(income.netResult()));
    }
}
