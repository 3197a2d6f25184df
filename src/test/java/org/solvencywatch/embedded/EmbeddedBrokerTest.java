package org.solvencywatch.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.wire.kafka.KafkaCluster;

@Timeout(120)
class EmbeddedBrokerTest {
    /** It shows that Kafka takes the settings, and not that they are enough on Windows. */
    @Test
    void onWindowsNoSegmentIsEverRemoved(@TempDir Path folder) throws Exception {
        assertThat(EmbeddedBroker.settingsFor("Linux")).isEmpty();
        try (var broker = new EmbeddedBroker(
                        folder, LoopbackPorts.freePort(0), EmbeddedBroker.settingsFor("Windows 11"));
                Admin admin = new KafkaCluster(broker.bootstrapServers(), "any", Map.of()).admin()) {
            ConfigResource node = new ConfigResource(ConfigResource.Type.BROKER, "1");
            Config config = admin.describeConfigs(List.of(node)).all().get().get(node);
            assertThat(config.get("log.cleaner.enable").value()).isEqualTo("false");
            assertThat(config.get("log.initial.task.delay.ms").value()).isEqualTo(Long.toString(Long.MAX_VALUE));
        }
    }
}
