package org.solvencywatch.files.pdf.page;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;

/** Counts what reading one PDF has cost, against its limits. */
final class PdfBudget {
    /** Unchecked, since PDFBox takes an IOException for damage that it can read past. */
    static final class PdfLimitException extends RuntimeException {
        private PdfLimitException() {
            super(null, null, false, false);
        }
    }

    private final long[] spent = new long[PdfLimit.values().length];
    private @Nullable PdfLimit exceeded;

    /** Adds to a running count. */
    @SuppressWarnings("EnumOrdinal")
    void spend(PdfLimit limit, long amount) {
        spent[limit.ordinal()] += amount;
        require(limit, spent[limit.ordinal()]);
    }

    /** Checks a size that does not add up over the file. */
    void require(PdfLimit limit, long size) {
        if (exceeded == null && size > limit.most()) {
            exceeded = limit;
        }
        if (exceeded != null) {
            throw new PdfLimitException();
        }
    }

    /** Kept, since PDFBox swallows every exception in places. */
    void requireNoneExceeded() throws UnreadableException {
        if (exceeded != null) {
            throw new UnreadableException(exceeded.text());
        }
    }
}
