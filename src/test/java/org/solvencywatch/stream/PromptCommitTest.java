package org.solvencywatch.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PromptCommitTest {
    @ParameterizedTest
    @ValueSource(ints = {0, Backlog.DEEP})
    void workIsCommittedOnceAndSoonUnlessTheBacklogIsDeep(int waiting) {
        MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
        Backlog backlog = new Backlog(Duration.ZERO);
        backlog.observe(Map.of(new TopicPartition("in", 0), new Backlog.Progress(0, waiting)), 0);
        PromptCommit commit = new PromptCommit(context, backlog);

        commit.soon();
        commit.soon();
        context.scheduledPunctuators().forEach(timer -> timer.getPunctuator().punctuate(0));

        assertThat(context.committed()).isEqualTo(waiting == 0);
        assertThat(context.scheduledPunctuators()).hasSize(waiting == 0 ? 1 : 0).allMatch(timer -> timer.cancelled());
    }
}
