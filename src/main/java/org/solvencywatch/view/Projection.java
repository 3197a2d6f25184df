package org.solvencywatch.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.avro.generic.GenericRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.wire.AssessmentKeys;
import org.solvencywatch.wire.EventReader;
import org.solvencywatch.wire.Schemas;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicFollower;

/** Turns a batch of output events into rows. */
final class Projection {
    private static final Logger LOG = LoggerFactory.getLogger(Projection.class);

    /** A record, and which topic it is of. */
    record Arrival(Topic topic, ConsumerRecord<byte[], byte[]> record) {}

    private final Map<Topic, EventReader> readers = new EnumMap<>(Topic.class);
    private final Database database;
    private final Schemas schemas;
    private final Rules rules;
    private final Peers peers;
    private final Runnable passedOver;

    Projection(Database database, Schemas schemas, Rules rules, Peers peers, Runnable passedOver) {
        this.database = database;
        this.schemas = schemas;
        this.rules = rules;
        this.peers = peers;
        this.passedOver = passedOver;
    }

    /** Writes the rows, and whatever {@code also} writes, in one transaction. */
    void apply(List<Arrival> batch, Consumer<Sql> also) {
        Set<PeerGroup.Key> touched = new HashSet<>();
        database.write(sql -> {
            Map<CompanyId, CompanyChange> companies = new TreeMap<>();
            for (Arrival arrival : batch) {
                try {
                    take(sql, arrival, companies);
                } catch (Refusal | IllegalArgumentException | ArithmeticException e) {
                    LOG.warn(
                            "The read model passed over {}: {}",
                            TopicFollower.placeOf(arrival.record()),
                            e.getMessage());
                    passedOver.run();
                }
            }
            TrendChange trend = new TrendChange();
            companies.values().forEach(change -> change.write(sql, rules, trend, touched::add));
            trend.write(sql);
            also.accept(sql);
        });
        peers.changed(touched);
    }

    private void take(Sql sql, Arrival arrival, Map<CompanyId, CompanyChange> companies) throws Refusal {
        ConsumerRecord<byte[], byte[]> record = arrival.record();
        Topic topic = arrival.topic();
        String key = record.key() == null ? null : new String(record.key(), UTF_8);
        if (record.value() == null) {
            if (topic != Topic.ASSESSMENTS || key == null) {
                throw new Refusal(Reason.NULL_VALUE, "it has no value");
            }
            JsonNode withdrawal = AssessmentKeys.withdrawal(key);
            Period period = Period.parse(withdrawal.path("period").asText());
            companies
                    .computeIfAbsent(new CompanyId(withdrawal.path("company_id").asText()), CompanyChange::new)
                    .withdraw(period);
            return;
        }
        GenericRecord event = readers.computeIfAbsent(topic, absent -> new EventReader(topic, schemas))
                .read(record.value());
        if (topic == Topic.REJECTED) {
            Journal.addRejection(sql, key, event);
            return;
        }
        byte[] packed = database.packing.pack(sql, record.value(), schemas);
        if (topic == Topic.ASSESSMENTS) {
            Published published = Published.of(event);
            companies
                    .computeIfAbsent(published.listing().company(), CompanyChange::new)
                    .put(published, packed);
        } else if (topic == Topic.SECTORS) {
            sql.run("REPLACE INTO sectors VALUES (?, ?)", event.get("section").toString(), packed);
        } else if (topic == Topic.ALERTS) {
            Journal.addAlert(sql, record.timestamp(), event, packed);
        } else {
            Journal.addWarning(sql, record.timestamp(), event, packed);
        }
    }
}
