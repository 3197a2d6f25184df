package org.solvencywatch.web.upload;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** The filings of an upload that were read as one company's and one period's. Small, since an upload can have very many. */
final class HeldReport {
    private final CompanyId company;
    private final Period period;
    private int[] filings = new int[1];
    private int count;
    private @Nullable ReportCorrection correction;

    /** A bit for each kind of warning that its last preview had. */
    private int warnings;

    HeldReport(CompanyId company, Period period) {
        this.company = company;
        this.period = period;
    }

    void add(int filing) {
        if (count == filings.length) {
            filings = Arrays.copyOf(filings, 2 * count);
        }
        filings[count++] = filing;
    }

    /** Their numbers in the spool, in the order of reading. */
    int[] filings() {
        return Arrays.copyOf(filings, count);
    }

    /** Unique in its upload. */
    int id() {
        return filings[0];
    }

    ReportCorrection asRead() {
        return ReportCorrection.none(company, period);
    }

    ReportCorrection correction() {
        return correction == null ? asRead() : correction;
    }

    void correct(ReportCorrection given) {
        correction = given.equals(asRead()) ? null : given;
    }

    boolean isCorrected() {
        return correction != null;
    }

    /** As corrected. */
    CompanyId company() {
        return correction == null ? company : correction.company();
    }

    void noteWarnings(List<PreviewWarning> found) {
        warnings = found.stream().mapToInt(each -> bitOf(each.code())).reduce(0, (all, bit) -> all | bit);
    }

    boolean has(PreviewWarning.Code code) {
        return (warnings & bitOf(code)) != 0;
    }

    /** The ordinal of its gravest warning, or a higher number where it has none. */
    int gravestWarning() {
        return Integer.numberOfTrailingZeros(warnings);
    }

    @SuppressWarnings("EnumOrdinal") // The codes are declared in order of gravity, and the bits are never stored.
    private static int bitOf(PreviewWarning.Code code) {
        return 1 << code.ordinal();
    }
}
