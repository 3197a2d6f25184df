package org.solvencywatch.web.upload;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.StoredPeriod;

/**
 * What a held report's filings come to once corrected, apart from anything on file.
 *
 * @param places where the first few were read
 * @param units those that its files were read in
 * @param merged the winning version of each statement
 * @param conflicts the statements that it has in versions with different figures
 */
public record ReportContent(
        List<Text> places, int filings, Set<AmountUnit> units, StoredPeriod merged, Set<Form> conflicts) {
    private static final int PLACES = 4;

    /** Throws where the correction makes a filing invalid. It holds one filing at a time. */
    static ReportContent of(HeldReport report, ReportCorrection correction, FilingSpool spool, Instant now)
            throws BadRecordException {
        List<Text> places = new ArrayList<>();
        Set<AmountUnit> units = EnumSet.noneOf(AmountUnit.class);
        Set<Form> conflicts = EnumSet.noneOf(Form.class);
        MergedPeriods merged = new MergedPeriods(correction.company(), Map.of());
        int[] filings = report.filings();
        for (int number : filings) {
            FilingSpool.SpooledFiling read = spool.get(number);
            Filing filing = FilingValidator.validate(correction.apply(read.raw(), read.unit()), now);
            merged.add(filing).inForce().forEach((form, earlier) -> {
                if (!earlier.equals(filing.statements().getOrDefault(form, earlier))) {
                    conflicts.add(form);
                }
            });
            units.add(read.unit());
            if (places.size() < PLACES) {
                places.add(read.place());
            }
        }
        return new ReportContent(
                places, filings.length, units, requireNonNull(merged.periods().get(correction.period())), conflicts);
    }

    public @Nullable String name() {
        return merged.name() == null ? null : merged.name().value();
    }

    public FiledReport figures() {
        return new FiledReport(merged.period(), merged.inForce(), merged.factsInForce(), null);
    }

    /** Whether the period holds these statements' figures, as a statement or as its withdrawal. */
    boolean isIn(@Nullable StoredPeriod period) {
        return merged.statements().keySet().stream().allMatch(form -> isIn(period, form));
    }

    /** Keys that are no line code are left out, since the read model does not have them. */
    boolean isIn(@Nullable StoredPeriod period, Form form) {
        Statement own = merged.inForce().get(form);
        Statement other = period == null ? null : period.inForce().get(form);
        if (own == null || other == null) {
            return own == null && other == null;
        }
        return sameLines(own.current(), other.current())
                && sameLines(
                        requireNonNullElse(own.comparative(), LineAmounts.NONE),
                        requireNonNullElse(other.comparative(), LineAmounts.NONE));
    }

    private static boolean sameLines(LineAmounts one, LineAmounts other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> one.amountAt(i) == other.get(one.codeAt(i)));
    }
}
