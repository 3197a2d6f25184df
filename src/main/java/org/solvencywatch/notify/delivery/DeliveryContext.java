package org.solvencywatch.notify.delivery;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import org.solvencywatch.desk.DeskLookup;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.SchemaLookup;

/**
 * What all subscriptions share.
 *
 * @param consoleUrl where people reach the console; links start with it
 */
public record DeliveryContext(
        KafkaCluster cluster,
        SchemaLookup schemas,
        DeskLookup desk,
        String consoleUrl,
        MeterRegistry meters,
        Clock clock) {}
