package org.solvencywatch.readmodel.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solvencywatch.testing.TestFiling;

class BacklogHistoryTest {
    private static final CatchUpProgress BUILT = new CatchUpProgress(true, 0, 0, null);

    private final BacklogHistory history = new BacklogHistory();

    private PipelineStatus sample(int second, long assessed, long filingsWaiting, long eventsWaiting) {
        history.observe(
                new BacklogHistory.Stage(assessed, filingsWaiting),
                new BacklogHistory.Stage(0, eventsWaiting),
                TestFiling.NOW.plusSeconds(second));
        return history.status(BUILT, true);
    }

    @Test
    void itHasNotCaughtUpWhileEitherStageHasWork() {
        assertThat(sample(0, 0, 0, 0).caughtUp()).isTrue();
        assertThat(history.status(BUILT, false).caughtUp())
                .as("filings were sent since")
                .isFalse();
        assertThat(sample(1, 0, 1, 0).caughtUp()).isFalse();
        sample(2, 0, 8000, 0);
        PipelineStatus midway = sample(3, 2000, 6000, 0);
        assertThat(List.of(midway.percent(), midway.lasting(), midway.completeUntil()))
                .containsExactly(25, true, TestFiling.NOW);
        assertThat(sample(4, 8000, 0, 1).caughtUp()).isFalse();
        assertThat(sample(5, 8000, 0, 0).percent()).isEqualTo(100);
    }

    @Test
    void aSteadyFeedThatIsKeptUpWithCountsAsCaughtUpUntilTheProcessorStalls() {
        List<Boolean> caughtUp = IntStream.range(0, 70)
                .mapToObj(second -> sample(second, 50L * second, 5, 5).caughtUp())
                .toList();
        assertThat(caughtUp.subList(0, 60)).containsOnly(false);
        assertThat(caughtUp.subList(65, 70)).containsOnly(true);
        assertThat(sample(74, 50L * 69, 250, 0).caughtUp()).isFalse();
    }

    @Test
    void aBacklogThatTheBrokerWillNotShowIsUnknown() {
        history.observe(null, new BacklogHistory.Stage(0, 0), TestFiling.NOW);
        assertThat(history.status(BUILT, true))
                .extracting(PipelineStatus::filings, PipelineStatus::caughtUp)
                .containsExactly(null, true);
    }
}
