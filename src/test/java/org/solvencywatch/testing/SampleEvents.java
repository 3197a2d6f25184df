package org.solvencywatch.testing;

import static org.solvencywatch.testing.TestFiling.report;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.DeskAction;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.ActionEvents;
import org.solvencywatch.wire.avro.AvroEvent;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.RejectedHeaders;
import org.solvencywatch.wire.avro.Rejection;

/** One value of each kind that is published or stored, with as many of its parts filled as one story can. */
public final class SampleEvents {
    public static final TestFiling FILING = report("2025Q4")
            .named("ТОВ «Верба» \"😀\"\n", "64.19")
            .revision(300)
            .closing(TestFiling.UNCOVERED + " cash=1 1420=-9e12")
            .opening(TestFiling.SHORT)
            .income(TestFiling.LOSS)
            .stating("o2000=400.123 3400=1 litigation=1");

    public static final FilingResult UPDATE = new InMemoryMonitor(RuleCatalogue.DEFAULTS).file(FILING.admitted());

    public static final SectorTotals TALLY =
            SectorTotals.EMPTY.plus(UPDATE.company().share());

    public static final InputTotals INPUTS = new InputTotals(5_000_000_000L, 2, 3, 4);

    private SampleEvents() {}

    public static AvroEvent event(Topic topic) {
        return switch (topic) {
            case FILINGS -> EventMapper.of(FILING.sent());
            case ASSESSMENTS -> EventMapper.of(UPDATE.assessments().get(0), Language.UK);
            case ALERTS -> EventMapper.of(UPDATE.alerts().get(0), Language.EN);
            case WARNINGS -> EventMapper.of(UPDATE.warnings().get(0), Language.EN);
            case SECTORS -> EventMapper.of("K", TALLY, "3-0");
            case TOTALS -> EventMapper.of(INPUTS);
            case ACTIONS ->
                ActionEvents.of(new DeskAction(
                                "5d1f0c1e-7a53-4c0b-9d0e-2f6b8a1c3e47",
                                TestFiling.NOW,
                                new Actor("analyst", "id-of-analyst"),
                                new DeskChange.CaseChanged(
                                        new CompanyId("99000011"),
                                        CaseStatus.MONITORING,
                                        "",
                                        "Дзвінок\n<b>",
                                        new WorseningMark(2, 3),
                                        "{\"steps\":[{\"write_off\":{\"amount\":5}}]}")))
                        .get(0);
            case REJECTED ->
                EventMapper.of(
                        new Rejection(
                                "NOT_AVRO",
                                "why",
                                "чому",
                                "in",
                                1,
                                2,
                                TestFiling.NOW.minusMillis(1500),
                                TestFiling.NOW,
                                ByteBuffer.wrap(new byte[] {-1, 0, 1, 2}),
                                true,
                                new RejectedHeaders(
                                        List.of(
                                                new RecordHeader("trace", new byte[] {7}),
                                                new RecordHeader("flag", null)),
                                        1)),
                        "3-0");
        };
    }
}
