package org.solvencywatch.notify.event;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.notify.NotifySamples.alert;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.notify.StubDesk;
import org.solvencywatch.wire.Topic;

class EventSelectionTest {

    private static final List<PublishedEvent> EVENTS = List.of(
            alert(1, 0.02),
            alert(2, 0.019),
            alert(3, 0.5, "kved", "10.92"),
            alert(4, 0, "priority", null, "kved", null));

    @ParameterizedTest
    @CsvSource({
        ",,0,1 2 3 4",
        "loans,,0,2 3",
        "absent,,0,''",
        ",K,0,1 2",
        ",UNKNOWN,0,4",
        ",,0.02,1 3",
        "loans,C,0.02,3"
    })
    void everyFilterHasToPass(String portfolio, String sector, double minPriority, String selected) {
        StubDesk desk = new StubDesk();
        desk.save("loans", "99000002", "99000003");
        desk.off = portfolio == null;
        var selection = new EventSelection(
                List.of(Topic.ALERTS),
                portfolio == null ? null : new PortfolioName(portfolio),
                Stream.ofNullable(sector).toList(),
                minPriority);

        assertThat(selection.select(EVENTS, desk).stream()
                        .map(event -> Long.toString(event.offset()))
                        .collect(joining(" ")))
                .isEqualTo(selected);
    }
}
