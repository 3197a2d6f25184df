package org.solvencywatch.stream.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.wire.kafka.ProcessingGroup;

class BacklogTrackerTest {
    /** After a minute in which so many records a second came, and the work kept so many behind. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "idle, 0, 0, true",
        "a steady feed, 30, 5, true",
        "one record is stuck, 0, 1, false",
        "falling behind, 30, 31, false",
        "a bulk load that is kept up with, 1000, 0, false"
    })
    void aBacklogIsWorkThatWaitsOrABulkLoad(String story, int rate, int behind, boolean clear) {
        assertThat(watched(60, rate, behind).isClear(1_060_000)).as(story).isEqualTo(clear);
    }

    @Test
    void calmMustHaveLastedAndBeRecent() {
        assertThat(watched(19, 0, 0).isClear(1_019_000)).isFalse();
        assertThat(watched(20, 0, 0).isClear(1_020_000)).isTrue();
        assertThat(watched(60, 0, 0).isClear(1_070_000))
                .as("the broker has stopped answering")
                .isFalse();
    }

    private static BacklogTracker watched(int seconds, int rate, int behind) {
        BacklogTracker backlog = new BacklogTracker(Duration.ofSeconds(20));
        for (int second = 0; second <= seconds; second++) {
            long end = 100 + (long) second * rate;
            backlog.observe(
                    Map.of(new TopicPartition("in", 0), new ProcessingGroup.Offsets(end - behind, end)),
                    1_000_000 + second * 1000L);
        }
        return backlog;
    }

    @Test
    void itIsDeepWhileAThousandRecordsWaitOverAllPartitions() {
        BacklogTracker backlog = new BacklogTracker(Duration.ZERO);
        for (int waiting : List.of(BacklogTracker.DEEP_LAG - 1, BacklogTracker.DEEP_LAG, 1)) {
            backlog.observe(
                    Map.of(
                            new TopicPartition("in", 0),
                            new ProcessingGroup.Offsets(5, 6),
                            new TopicPartition("in", 1),
                            new ProcessingGroup.Offsets(0, waiting - 1)),
                    0);

            assertThat(backlog.isDeep()).isEqualTo(waiting == BacklogTracker.DEEP_LAG);
        }
    }
}
