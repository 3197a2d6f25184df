package org.solvencywatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class PartsTest {
    @Test
    void aPartThatHangsOrFailsDoesNotKeepTheRestFromStopping() {
        List<String> stopped = new CopyOnWriteArrayList<>();
        CountDownLatch never = new CountDownLatch(1);
        try (Parts parts = new Parts(Duration.ofSeconds(1))) {
            parts.keep(() -> stopped.add("first"));
            parts.keep(never::await);
            parts.keep(() -> {
                throw new IOException("cannot");
            });
            parts.keep(() -> stopped.add("last"));
        }
        never.countDown();
        assertThat(stopped).containsExactly("last", "first");
    }
}
