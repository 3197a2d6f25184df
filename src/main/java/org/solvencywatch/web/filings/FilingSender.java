package org.solvencywatch.web.filings;

import java.util.function.BooleanSupplier;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.RawFiling;

/** Where the console sends filings. Thread-safe. */
public interface FilingSender {
    /** Filings whose acknowledgements are awaited together. */
    interface Batch {
        void send(CompanyId company, RawFiling filing);

        /** Returns once all that was sent is acknowledged. */
        void flush();
    }

    /** What the read model showed after filings were sent. */
    enum Effect {
        SHOWN,
        /** Every filing has been assessed and its results read, so the change will not come. */
        MISSING,
        /** Filings or results still wait, or the broker does not say. */
        PENDING
    }

    Batch newBatch();

    /** Waits a few seconds at most for a change to show in the read model. */
    Effect await(BooleanSupplier shown);
}
