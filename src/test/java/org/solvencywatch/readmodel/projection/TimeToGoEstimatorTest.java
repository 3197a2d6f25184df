package org.solvencywatch.readmodel.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.solvencywatch.testing.TestFiling;

class TimeToGoEstimatorTest {
    private final TimeToGoEstimator estimator = new TimeToGoEstimator();
    private long sent = 100_000;
    private long assessed;
    private long read;
    private int second;

    /** Each filing gives three events. */
    private Duration after(int seconds, int filingsPerSecond, int eventsPerSecond) {
        for (int end = second + seconds; second < end; second++) {
            assessed += filingsPerSecond;
            read += eventsPerSecond;
            estimator.add(
                    new BacklogHistory.Stage(assessed, sent - assessed),
                    new BacklogHistory.Stage(read, 3 * assessed - read),
                    TestFiling.NOW.plusSeconds(second));
        }
        return estimator.estimate();
    }

    @Test
    void thereIsNoneUntilThePaceIsKnown() {
        assertThat(after(5, 1000, 3000)).isNull();
        assertThat(after(5, 1000, 3000)).hasSeconds(90);
    }

    @Test
    void aSlowerConsoleSetsTheTime() {
        assertThat(after(20, 1000, 1500)).hasSeconds((300_000 - 30_000) / 1500);
    }

    @Test
    void aSlowStartIsSoonForgotten() {
        after(15, 100, 300);
        assertThat(after(11, 2500, 7500)).hasSeconds(29);
    }

    @Test
    void thereIsNoneWhileTheBacklogGrows() {
        after(10, 1000, 3000);
        sent += 20_000;
        assertThat(after(1, 1000, 3000)).isNull();
        assertThat(after(9, 1000, 3000)).hasSeconds(100);
    }

    @Test
    void thereIsNoneWhileAStageStandsStill() {
        after(10, 1000, 3000);
        assertThat(after(10, 1000, 0)).isNull();
        assertThat(after(15, 0, 100)).isNull();
    }
}
