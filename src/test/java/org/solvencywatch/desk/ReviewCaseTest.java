package org.solvencywatch.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;

class ReviewCaseTest {
    private static final CompanyId COMPANY = new CompanyId("99000011");

    private static DeskAction edit(int second, CaseStatus status, String assignee, String note, int seenAlert) {
        return new DeskAction(
                "id",
                Instant.ofEpochSecond(second),
                new Actor("analyst", null),
                new DeskChange.CaseChanged(COMPANY, status, assignee, note, new WorseningMark(seenAlert, 0), null));
    }

    private static Worsening alert(int second, int sequence) {
        return new Worsening(
                Instant.ofEpochSecond(second), new WorseningMark(sequence, 0), null, Standing.CRITICAL, List.of());
    }

    private static ReviewCase after(DeskAction... actions) {
        return DeskState.EMPTY.after(List.of(actions)).caseOf(COMPANY);
    }

    private static List<String> story(ReviewCase review, Worsening... worsenings) {
        return review.history(List.of(worsenings)).stream()
                .map(entry -> entry instanceof CaseHistoryEntry.Edit edit
                        ? Objects.toString(edit.change().status(), edit.change().note())
                        : "back at " + entry.at().getEpochSecond())
                .toList();
    }

    @Test
    void eachFieldKeepsItsLatestValueWhoeverChangesTheOthers() {
        ReviewCase review = after(
                edit(1, CaseStatus.IN_REVIEW, "one", "first", 0),
                edit(2, null, "two", null, 0),
                edit(3, null, null, "second", 0));
        assertThat(review.status(WorseningMark.NONE)).isEqualTo(CaseStatus.IN_REVIEW);
        assertThat(review.assignee()).contains("two");
        assertThat(review.latestNote().map(CaseNote::text)).contains("second");
        assertThat(after(edit(1, null, "one", null, 0), edit(2, null, "", null, 0))
                        .assignee())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "CLOSED, 1, 0, CLOSED",
        "CLOSED, 2, 0, NEW",
        "CLOSED, 1, 1, NEW",
        "MONITORING, 2, 0, NEW",
        "IN_REVIEW, 2, 1, IN_REVIEW",
        "CLOSED, 0, 0, CLOSED"
    })
    void onlyAWorseningThatWasNotSeenBringsACaseBack(CaseStatus set, int alert, int warning, CaseStatus expected) {
        assertThat(after(edit(1, set, null, null, 1)).status(new WorseningMark(alert, warning)))
                .isEqualTo(expected);
    }

    @Test
    void aNoteDoesNotCloseACaseThatCameBack() {
        ReviewCase review = after(edit(10, CaseStatus.CLOSED, null, null, 1), edit(30, null, null, "seen", 2));
        assertThat(review.status(new WorseningMark(2, 0))).isEqualTo(CaseStatus.NEW);
        assertThat(story(review, alert(5, 1), alert(20, 2))).containsExactly("CLOSED", "back at 20", "seen");
    }

    @Test
    void theHistoryHasEachReturnInItsPlace() {
        ReviewCase review = after(
                edit(10, CaseStatus.MONITORING, null, null, 0),
                edit(15, null, null, "waiting", 0),
                edit(30, CaseStatus.CLOSED, null, null, 2));
        assertThat(story(review, alert(20, 1), alert(25, 2), alert(40, 4)))
                .containsExactly("MONITORING", "waiting", "back at 20", "CLOSED", "back at 40");
    }

    @Test
    void aWorseningThatWasSentBeforeTheCaseWasClosedButNotYetShownStillCounts() {
        assertThat(story(after(edit(10, CaseStatus.CLOSED, null, null, 0)), alert(9, 1)))
                .containsExactly("CLOSED", "back at 9");
    }
}
