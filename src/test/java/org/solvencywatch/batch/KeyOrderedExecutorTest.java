package org.solvencywatch.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyOrderedExecutorTest {
    @Test
    void resultsComeInOrderAndEachKeyIsWorkedOnInOrder() {
        Map<Integer, Integer> seen = new ConcurrentHashMap<>();
        List<Integer> results = new ArrayList<>();
        try (KeyOrderedExecutor<Integer, Integer> lanes = new KeyOrderedExecutor<>(
                item -> item % 7, item -> seen.merge(item % 7, 1, Integer::sum), results::add)) {
            IntStream.range(0, 5000).forEach(lanes::add);
            lanes.finish();
        }

        assertThat(results)
                .isEqualTo(
                        IntStream.range(0, 5000).mapToObj(item -> item / 7 + 1).toList());
    }

    @Test
    void aFailureReachesTheCaller() {
        try (KeyOrderedExecutor<Integer, Integer> lanes =
                new KeyOrderedExecutor<>(item -> item, item -> 1 / item, result -> {})) {
            lanes.add(0);

            assertThatThrownBy(lanes::finish).isInstanceOf(ArithmeticException.class);
        }
    }
}
