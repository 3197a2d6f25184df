package org.solvencywatch.stream.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.notify.SteppedClock;
import org.solvencywatch.stream.metrics.BacklogTracker;
import org.solvencywatch.wire.kafka.ProcessingGroup;

class EarlyCommitterTest {
    @ParameterizedTest
    @ValueSource(ints = {0, BacklogTracker.DEEP_LAG})
    void workIsCommittedOnceAndSoonUnlessTheBacklogIsDeep(int waiting) {
        MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
        BacklogTracker backlog = new BacklogTracker(Duration.ZERO);
        backlog.observe(Map.of(new TopicPartition("in", 0), new ProcessingGroup.Offsets(0, waiting)), 0);
        EarlyCommitter commit = new EarlyCommitter(context, backlog, new CommitPace(Clock.systemUTC()));

        commit.commitSoon();
        commit.commitSoon();
        context.scheduledPunctuators().forEach(timer -> timer.getPunctuator().punctuate(0));

        assertThat(context.committed()).isEqualTo(waiting == 0);
        assertThat(context.scheduledPunctuators()).hasSize(waiting == 0 ? 1 : 0).allMatch(timer -> timer.cancelled());
    }

    @Test
    void aCommitForAnotherTaskServesThisOneToo() {
        MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
        CommitPace pace = new CommitPace(Clock.systemUTC());
        EarlyCommitter commit = new EarlyCommitter(context, new BacklogTracker(Duration.ZERO), pace);
        commit.commitSoon();
        pace.committed(Duration.ZERO);
        context.scheduledPunctuators().get(0).getPunctuator().punctuate(0);
        assertThat(context.committed()).isFalse();

        commit.commitSoon();
        pace.committed(Duration.ZERO);
        commit.commitSoon();
        assertThat(context.scheduledPunctuators().get(1).cancelled()).isTrue();
        context.scheduledPunctuators().get(2).getPunctuator().punctuate(0);
        assertThat(context.committed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        // A commit's cost, the time since the last one, and the least and most to wait, in milliseconds.
        "2, 0, 1, 40",
        "120, 0, 235, 240",
        "120, 100, 135, 140",
        "120, 5000, 1, 40"
    })
    void aThreadWorksForTwiceWhatACommitCostsButALoneFilingDoesNotWait(long cost, long since, long least, long most) {
        SteppedClock clock = new SteppedClock();
        CommitPace pace = new CommitPace(clock);
        pace.committed(Duration.ofMinutes(1));
        for (int i = 0; i < 25; i++) {
            pace.committed(Duration.ofMillis(cost));
        }
        clock.advance(Duration.ofMillis(since));
        MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
        new EarlyCommitter(context, new BacklogTracker(Duration.ZERO), pace).commitSoon();
        assertThat(context.scheduledPunctuators().get(0).getInterval().toMillis())
                .isBetween(least, most);
    }
}
