package org.solvencywatch.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.TaskId;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.wire.kafka.KafkaCluster;

class RocksDbMemoryTest {
    private static final long ALLOWANCE = 16 << 20;

    @ParameterizedTest
    @ValueSource(ints = {1, 24})
    void allStoresTogetherStayWithinTheAllowance(int count, @TempDir Path folder) {
        Random random = new Random(1);
        try (RocksDbMemory memory = new RocksDbMemory(ALLOWANCE, count)) {
            Properties settings =
                    StreamsProperties.of(new KafkaCluster("unused:9092", "test", Map.of()), 1, folder, "test", memory);
            var context = new MockProcessorContext<Void, Void>(settings, new TaskId(0, 0), folder.toFile());
            List<KeyValueStore<Bytes, byte[]>> stores = IntStream.range(0, count)
                    .mapToObj(i -> Stores.persistentKeyValueStore("s" + i).get())
                    .toList();
            stores.forEach(store -> store.init(context.getStateStoreContext(), store));
            long max = 0;
            byte[] value = new byte[2000];
            for (int i = 0; i < 30_000; i++) {
                random.nextBytes(value);
                stores.get(i % count).put(key(i), value);
                int earlier = random.nextInt(i + 1);
                assertThat(stores.get(earlier % count).get(key(earlier))).isNotNull();
                max = Math.max(max, memory.used());
            }
            stores.forEach(StateStore::close);

            // Near four times the allowance went in. What is in use at the moment cannot be evicted, hence the margin.
            assertThat(max).isBetween(ALLOWANCE / 2, ALLOWANCE * 11 / 10);
        }
    }

    private static Bytes key(int number) {
        return Bytes.wrap(Integer.toString(number).getBytes(UTF_8));
    }
}
