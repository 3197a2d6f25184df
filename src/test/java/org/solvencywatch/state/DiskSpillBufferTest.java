package org.solvencywatch.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiskSpillBufferTest {
    @Test
    void whatIsAddedComesBackFromMemoryOrFromDisk() {
        Random random = new Random(1);
        DiskSpillBuffer spool = new DiskSpillBuffer(1000);
        Map<Long, byte[]> added = new HashMap<>();
        for (int i = 0; i < 200; i++) {
            byte[] bytes = new byte[i == 100 ? 600_000 : 1 + random.nextInt(400)];
            random.nextBytes(bytes);
            added.put(spool.add(bytes), bytes);
        }

        assertThat(added)
                .hasSize(200)
                .allSatisfy((handle, bytes) -> assertThat(spool.get(handle)).isEqualTo(bytes));
    }
}
