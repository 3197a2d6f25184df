package org.solvencywatch.wire.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.DeskAction;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.TestFiling;

class ActionAssemblerTest {
    private final ActionAssembler assembler = new ActionAssembler();

    private static DeskAction action(String id, DeskChange change) {
        return new DeskAction(id, TestFiling.NOW, new Actor("analyst", "id-of-analyst"), change);
    }

    /** With the longest ids there can be, in the widest letters. */
    private static DeskAction portfolio(String id, int size) {
        return action(
                id,
                new DeskChange.PortfolioSaved(
                        new PortfolioName("Кредити 2026"),
                        IntStream.range(0, size)
                                .mapToObj(i -> new Borrower(
                                        new CompanyId("語".repeat(26) + (100_000 + i)), i % 2 == 0 ? null : i / 8.0))
                                .toList()));
    }

    private List<DeskAction> take(List<AvroEvent> events) {
        return events.stream()
                .flatMap(event -> assembler.take(AvroValues.decoded(event)).stream())
                .toList();
    }

    @Test
    void everyKindComesBackAsItWasSentInRecordsThatABrokerTakes() {
        for (DeskAction sent : List.of(
                portfolio("empty", 0),
                portfolio("full parts", 2 * ActionEvents.BORROWERS_IN_PART),
                portfolio("one over", ActionEvents.BORROWERS_IN_PART + 1),
                action("deleted", new DeskChange.PortfolioDeleted(new PortfolioName("loans"))),
                action(
                        "withdrawn",
                        new DeskChange.ReportWithdrawn(new CompanyId("11"), new Period(2025, 3), "a\nb", 0, null)),
                action(
                        "dated",
                        new DeskChange.ReportWithdrawn(
                                new CompanyId("11"), new Period(2025, 3), "c", Integer.MAX_VALUE, TestFiling.NOW)),
                action(
                        "note",
                        new DeskChange.CaseChanged(new CompanyId("11"), null, null, "a\nb", WorseningMark.NONE, null)),
                action(
                        "closed",
                        new DeskChange.CaseChanged(
                                new CompanyId("11"), CaseStatus.CLOSED, "", null, new WorseningMark(3, 4), null)))) {
            List<AvroEvent> events = ActionEvents.of(sent);
            assertThat(events).allMatch(event -> new EventWriter(1).write(event).length < 1_000_000);
            assertThat(take(events)).as(sent.id()).containsExactly(sent);
        }
    }

    @Test
    void twoUploadsAtOnceDoNotMixAndOneThatWasCutOffNeverCounts() {
        DeskAction first = portfolio("first", 6000);
        DeskAction second = portfolio("second", 7000);
        List<AvroEvent> one = ActionEvents.of(first);
        List<AvroEvent> two = ActionEvents.of(second);
        List<AvroEvent> cut = ActionEvents.of(portfolio("cut", 11_000));
        assertThat(take(List.of(cut.get(0), one.get(0), two.get(0), two.get(1), one.get(1))))
                .containsExactly(second, first);
        assertThatThrownBy(() -> take(List.of(cut.get(2)))).hasMessageContaining("part 3 of a portfolio came without");
    }
}
