package org.solvencywatch.notify.event;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.apache.avro.generic.GenericRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;

/**
 * An alert or a warning, and where it is in Kafka.
 *
 * @param json as the API gives it
 * @param priority the chance that pages show as the review priority; null where the event has none
 */
public record PublishedEvent(
        Topic topic,
        TopicPartition partition,
        long offset,
        Instant publishedAt,
        CompanyId company,
        @Nullable Double priority,
        JsonNode json) {

    /** Throws IllegalArgumentException where the event names no company. */
    public static PublishedEvent of(Topic topic, ConsumerRecord<?, ?> record, GenericRecord event) {
        Instant at = Instant.ofEpochMilli(record.timestamp());
        JsonNode json = EventJson.of(event).put("published_at", at.toString());
        JsonNode inTwelveMonths = json.at("/priority/probability_12m");
        JsonNode chance = inTwelveMonths.isNumber() ? inTwelveMonths : json.at("/priority/probability");
        return new PublishedEvent(
                topic,
                new TopicPartition(record.topic(), record.partition()),
                record.offset(),
                at,
                new CompanyId(json.path("company_id").asText()),
                chance.isNumber() && Double.isFinite(chance.asDouble()) ? chance.asDouble() : null,
                json);
    }

    /** The KVED section. */
    public String sector() {
        return new Kved(json.path("kved").asText("")).section();
    }
}
