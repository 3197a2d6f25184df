package org.solvencywatch.service;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.notify.config.NotifyConfig;
import org.solvencywatch.stream.processor.ProcessingOptions;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;
import org.solvencywatch.wire.registry.SchemaLookup;

/**
 * The checked settings of {@link SolvencyService}.
 *
 * @param brokerPort the embedded broker's; null on a cluster
 * @param registryPort the embedded registry's; null where another is used
 * @param partitions for the topics that have to be created
 */
public record ServiceConfig(
        KafkaCluster cluster,
        RegistryClient registry,
        @Nullable Integer brokerPort,
        @Nullable Integer registryPort,
        WebServer.Config http,
        boolean console,
        ProcessingOptions processing,
        int partitions,
        long stateBytes,
        NotifyConfig notifications) {
    SchemaLookup schemas() {
        return registry.lookup(cluster::subject);
    }
}
