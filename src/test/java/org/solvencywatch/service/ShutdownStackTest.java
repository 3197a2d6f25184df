package org.solvencywatch.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ShutdownStackTest {
    @Test
    void aPartThatHangsOrFailsDoesNotKeepTheRestFromStopping() {
        List<String> stopped = new CopyOnWriteArrayList<>();
        CountDownLatch never = new CountDownLatch(1);
        try (ShutdownStack parts = new ShutdownStack(Duration.ofSeconds(1))) {
            parts.push(() -> stopped.add("first"));
            parts.push(never::await);
            parts.push(() -> {
                throw new IOException("cannot");
            });
            parts.push(() -> stopped.add("last"));
        }
        never.countDown();
        assertThat(stopped).containsExactly("last", "first");
    }
}
