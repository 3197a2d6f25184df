package org.solvencywatch.notify.digest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.notify.NotifySamples.alert;
import static org.solvencywatch.notify.NotifySamples.warning;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.NotifySamples;
import org.solvencywatch.notify.StubDesk;
import org.solvencywatch.notify.event.EventSelection;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.wire.Topic;

class DigestComposerTest {

    private static final EventSelection LOANS = new EventSelection(
            List.of(Topic.ALERTS, Topic.WARNINGS), new PortfolioName("Кредити (A)"), List.of("K", "C"), 0);

    private final StubDesk desk = new StubDesk();

    private DigestMessage compose(EventSelection selection, PublishedEvent... events) {
        return new DigestComposer(selection, Language.EN, NotifySamples.CONSOLE + "/", desk)
                .compose(NotifySamples.digestOf(List.of(events)));
    }

    private static List<String> lines(DigestMessage message, int company) {
        return message.companies().get(company).lines().stream()
                .map(DigestMessage.Line::text)
                .toList();
    }

    @Test
    void aCompanyComesWithItsChangeExposureAndCase() {
        desk.save("Кредити (A)", "99000002");
        desk.assignees.put(new CompanyId("99000002"), "analyst");
        desk.notes.put(new CompanyId("99000002"), "Called them.\n\n" + "x".repeat(500));

        DigestMessage message = compose(LOANS, alert(1, 0.01), alert(2, 0.0312), warning(3, 0.001));

        assertThat(message.subject())
                .isEqualTo("Solvency Watch: 2 alerts, 1 early warning, portfolio Кредити (A), sector C/K");
        assertThat(message.intro()).first().isEqualTo("Signs found: 2.");
        assertThat(lines(message, 0))
                .containsExactly(
                        "1. ТОВ «Верба-2» (99000002)",
                        "Signs of supercritical insolvency found",
                        "Period 2025Q4 · Review priority 3.12% · Our exposure 1,250.5 thousand UAH",
                        "Assigned to: analyst",
                        "Latest note: Called them. " + "x".repeat(126) + "…");
        assertThat(lines(message, 2).get(1)).startsWith("Early warning: ");
        assertThat(message.companies().get(0).page().url()).isEqualTo("https://watch.example.org/companies/99000002");
        assertThat(message.inbox().url())
                .isEqualTo(
                        "https://watch.example.org/inbox?since=2026-06-01T00:00:00Z&portfolio=%D0%9A%D1%80%D0%B5%D0%B4%D0%B8%D1%82%D0%B8%20%28A%29&sector=C&sector=K");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RAISED | NONE | CRITICAL | Signs of critical insolvency found",
                "ESCALATED | CRITICAL | SUPERCRITICAL | Worsened: signs of supercritical insolvency",
                "EASED | SUPERCRITICAL | CRITICAL | Eased to critical: signs of critical insolvency",
                "RESOLVED | SUPERCRITICAL | NONE | Cleared by a new report (had signs of supercritical insolvency)",
                "RETRACTED | CRITICAL | NONE | Alert cancelled (had signs of critical insolvency)",
                "RAISED | NONE | UNRECOGNISED | Signs found"
            })
    void aChangeIsSaidInTheGlossarysWords(String kind, String from, String to, String words) {
        assertThat(lines(compose(LOANS, alert(1, 0.01, "kind", kind, "previous_level", from, "level", to)), 0)
                        .get(1))
                .isEqualTo(words);
    }

    @Test
    void aSuspectUnitIsSaidBeforeThePriority() {
        assertThat(lines(compose(LOANS, alert(1, 0.01, "suspect_unit", true)), 0)
                        .get(2))
                .startsWith("Period 2025Q4 · Its amounts may be in the wrong unit · Review priority");
    }

    @Test
    void aCompanyIsListedOnceWithItsLatestAlert() {
        DigestMessage message = compose(
                LOANS,
                alert(1, 0.5),
                alert(2, 0.1),
                alert(1, 0.01, "kind", "RESOLVED", "previous_level", "CRITICAL"),
                warning(1, 0.9));

        assertThat(message.companies()).hasSize(2);
        assertThat(lines(message, 1))
                .startsWith(
                        "2. ТОВ «Верба-1» (99000001)", "Cleared by a new report (had signs of critical insolvency)");
    }

    @Test
    void withTheDeskOffAndNoNameOrPriorityTheRestIsStillSaid() {
        desk.assignees.put(new CompanyId("99000001"), "analyst");
        desk.off = true;

        DigestMessage message =
                compose(NotifySamples.ALL_ALERTS, alert(1, 0, "company_name", null, "priority", null, "period", null));

        assertThat(message.subject()).isEqualTo("Solvency Watch: 1 alert");
        assertThat(lines(message, 0)).containsExactly("1. Company 99000001", "Signs of supercritical insolvency found");
    }
}
