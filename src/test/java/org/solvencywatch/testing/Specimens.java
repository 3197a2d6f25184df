package org.solvencywatch.testing;

import static org.solvencywatch.testing.Filings.report;

import java.nio.ByteBuffer;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.wire.Event;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.Rejection;
import org.solvencywatch.wire.Topic;

/** One value of each kind that is published or stored, with as many of its parts filled as one story can. */
public final class Specimens {
    public static final Filings FILING = report("2025Q4")
            .named("ТОВ «Верба» \"😀\"\n", "64.19")
            .revision(300)
            .closing(Filings.UNCOVERED + " cash=1 1420=-9e12")
            .opening(Filings.SHORT)
            .income(Filings.LOSS)
            .stating("o2000=400.123 3400=1 litigation=1");

    public static final Update UPDATE = new Ledger(Catalogue.DEFAULTS).file(FILING.admitted());

    public static final Tally TALLY = Tally.EMPTY.plus(UPDATE.company().share());

    public static final InputTotals INPUTS = new InputTotals(5_000_000_000L, 2, 3, 4);

    private Specimens() {}

    public static Event event(Topic topic) {
        return switch (topic) {
            case FILINGS -> Events.of(FILING.sent());
            case ASSESSMENTS -> Events.of(UPDATE.assessments().get(0), Language.UK);
            case ALERTS -> Events.of(UPDATE.alerts().get(0), Language.EN);
            case WARNINGS -> Events.of(UPDATE.warnings().get(0), Language.EN);
            case SECTORS -> Events.of("K", TALLY, "3-0");
            case TOTALS -> Events.of(INPUTS);
            case REJECTED ->
                Events.of(
                        new Rejection(
                                "NOT_AVRO",
                                "why",
                                "in",
                                1,
                                2,
                                Filings.NOW.minusMillis(1500),
                                Filings.NOW,
                                ByteBuffer.wrap(new byte[] {-1, 0, 1, 2}),
                                true),
                        "3-0");
        };
    }
}
