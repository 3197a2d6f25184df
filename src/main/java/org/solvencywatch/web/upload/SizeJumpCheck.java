package org.solvencywatch.web.upload;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.web.shared.DisplayFormat;

/** Compares a report's size with the company's nearest other report, to catch a wrong unit or a wrong company. */
final class SizeJumpCheck {
    private static final int TIMES = 10;

    /** In hryvnias. Below it a tenfold change is common, and says nothing. */
    private static final long LEAST_LARGER = 100_000;

    private SizeJumpCheck() {}

    /**
     * Against the reports on file, that for the same period included. Only where none of them has the figure, against
     * the upload's other periods, which would share its mistake.
     */
    static Optional<PreviewWarning> of(
            FiledReport report, Collection<StoredPeriod> onFile, Collection<StoredPeriod> withUpload) {
        boolean byAssets = report.closing() != null;
        long size = sizeOf(report, byAssets);
        if (size <= 0) {
            return Optional.empty();
        }
        return nearest(report.period(), onFile.stream(), byAssets)
                .or(() -> nearest(
                        report.period(),
                        withUpload.stream().filter(other -> !other.period().equals(report.period())),
                        byAssets))
                .flatMap(other -> compare(size, sizeOf(other, byAssets), other.period(), byAssets));
    }

    private static Optional<PreviewWarning> compare(long size, long other, Period period, boolean byAssets) {
        long larger = Math.max(size, other);
        long smaller = Math.min(size, other);
        if (larger / smaller < TIMES || larger < LEAST_LARGER) {
            return Optional.empty();
        }
        Text times = NumberText.whole(Math.round((double) larger / smaller));
        return Optional.of(PreviewWarning.of(
                PreviewWarning.Code.SIZE_JUMP,
                "{} are {} than in the report for {}: {} against {}. Check the unit and the code.",
                "{} {}, ніж у звіті за {}: {} проти {}. Перевірте одиницю виміру та код.",
                byAssets ? Text.of("Assets", "Активи") : Text.of("Sales a quarter", "Доходи за квартал"),
                size > other
                        ? Text.of("{} times larger", "більші (×{})", times)
                        : Text.of("{} times smaller", "менші (÷{})", times),
                period,
                DisplayFormat.money(Hryvnias.toThousands(size)),
                DisplayFormat.money(Hryvnias.toThousands(other))));
    }

    private static Optional<FiledReport> nearest(Period period, Stream<StoredPeriod> others, boolean byAssets) {
        return others.sorted(
                        Comparator.comparingInt(other -> Math.abs(other.period().ordinal() - period.ordinal())))
                .map(other -> new FiledReport(other.period(), other.inForce(), Map.of(), null))
                .filter(other -> sizeOf(other, byAssets) > 0)
                .findFirst();
    }

    /** Zero where the report lacks the statement. */
    private static long sizeOf(FiledReport report, boolean byAssets) {
        Balance balance = report.closing();
        IncomeStatement income = report.income();
        if (byAssets) {
            return balance == null ? 0 : balance.assets();
        }
        return income == null ? 0 : income.sales() / report.period().quarter();
    }
}
