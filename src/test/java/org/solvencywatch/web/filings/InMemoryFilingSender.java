package org.solvencywatch.web.filings;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.UnavailableException;

/** Hands what the console sends straight to a monitor, as the stream would after validating it. */
public final class InMemoryFilingSender implements FilingSender {
    public final List<RawFiling> sent = new CopyOnWriteArrayList<>();

    /** While it is set, filings are acknowledged and not assessed. */
    public volatile boolean backlogged;

    /** While it is set, nothing is acknowledged. */
    public volatile boolean down;

    private final Consumer<Filing> monitor;

    public InMemoryFilingSender(Consumer<Filing> monitor) {
        this.monitor = monitor;
    }

    @Override
    public FilingSender.Batch newBatch() {
        if (down) {
            throw new UnavailableException("the broker does not answer");
        }
        return new FilingSender.Batch() {
            @Override
            public void send(CompanyId company, RawFiling filing) {
                sent.add(filing);
                try {
                    if (!backlogged) {
                        monitor.accept(FilingValidator.validate(filing, TestFiling.NOW));
                    }
                } catch (BadRecordException e) {
                    throw new AssertionError(e);
                }
            }

            @Override
            public void flush() {}
        };
    }

    @Override
    public Effect await(BooleanSupplier shown) {
        return shown.getAsBoolean() ? Effect.SHOWN : backlogged ? Effect.PENDING : Effect.MISSING;
    }
}
