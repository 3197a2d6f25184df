package org.solvencywatch.stream.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.stream.metrics.BacklogTracker;
import org.solvencywatch.wire.kafka.ProcessingGroup;

class EarlyCommitterTest {
    @ParameterizedTest
    @ValueSource(ints = {0, BacklogTracker.DEEP_LAG})
    void workIsCommittedOnceAndSoonUnlessTheBacklogIsDeep(int waiting) {
        MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
        BacklogTracker backlog = new BacklogTracker(Duration.ZERO);
        backlog.observe(Map.of(new TopicPartition("in", 0), new ProcessingGroup.Offsets(0, waiting)), 0);
        EarlyCommitter commit = new EarlyCommitter(context, backlog, Clock.systemUTC());

        commit.commitSoon();
        commit.commitSoon();
        context.scheduledPunctuators().forEach(timer -> timer.getPunctuator().punctuate(0));

        assertThat(context.committed()).isEqualTo(waiting == 0);
        assertThat(context.scheduledPunctuators()).hasSize(waiting == 0 ? 1 : 0).allMatch(timer -> timer.cancelled());
    }
}
