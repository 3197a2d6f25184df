package org.solvencywatch.readmodel.projection;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.readmodel.query.PeerGroup;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.readmodel.store.AssessmentTable;
import org.solvencywatch.readmodel.store.CompanyTable;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WorseningSql;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.kafka.AssessmentKeys;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.registry.SchemaLookup;

/** Turns a batch of output events into rows. */
public final class EventProjector {
    private static final Logger LOG = LoggerFactory.getLogger(EventProjector.class);

    /** A consumed record with its topic. */
    public record TopicRecord(Topic topic, ConsumerRecord<byte[], byte[]> record) {}

    private final Map<Topic, EventReader> readers = new EnumMap<>(Topic.class);
    private final SqliteDatabase database;
    private final SchemaLookup schemas;
    private final Rules rules;
    private final PeerQuery peers;
    private final Runnable passedOver;

    public EventProjector(
            SqliteDatabase database, SchemaLookup schemas, Rules rules, PeerQuery peers, Runnable passedOver) {
        this.database = database;
        this.schemas = schemas;
        this.rules = rules;
        this.peers = peers;
        this.passedOver = passedOver;
    }

    /** Writes the rows, and whatever {@code also} writes, in one transaction. */
    public void apply(List<TopicRecord> batch, Consumer<SqlConnection> also) {
        Set<PeerGroup.Key> touched = new HashSet<>();
        database.write(sql -> {
            AssessmentTable.addRules(sql, rules);
            WorseningSql.LastRows earlier = WorseningSql.lastRows(sql);
            Map<CompanyId, CompanyRowsWriter> companies = new TreeMap<>();
            for (TopicRecord arrival : batch) {
                try {
                    take(sql, arrival, companies);
                } catch (BadRecordException | IllegalArgumentException | ArithmeticException e) {
                    LOG.warn(
                            "The read model passed over {}: {}",
                            CommittedConsumer.coordinatesOf(arrival.record()),
                            e.getMessage());
                    passedOver.run();
                }
            }
            TotalsRowsWriter totals = new TotalsRowsWriter();
            companies.values().forEach(change -> change.write(sql, rules, totals, touched::add));
            totals.write(sql);
            WorseningSql.markAfter(sql, earlier);
            also.accept(sql);
        });
        peers.changed(touched);
    }

    private void take(SqlConnection sql, TopicRecord arrival, Map<CompanyId, CompanyRowsWriter> companies)
            throws BadRecordException {
        ConsumerRecord<byte[], byte[]> record = arrival.record();
        Topic topic = arrival.topic();
        String key = record.key() == null ? null : new String(record.key(), UTF_8);
        if (record.value() == null) {
            if (topic != Topic.ASSESSMENTS || key == null) {
                throw new BadRecordException(RejectionReason.NULL_VALUE, "it has no value", "запис не має значення");
            }
            JsonNode withdrawal = AssessmentKeys.withdrawal(key);
            Period period = Period.parse(withdrawal.path("period").asText());
            writerOf(sql, companies, new CompanyId(withdrawal.path("company_id").asText()))
                    .withdraw(period);
            return;
        }
        EventReader reader = readers.computeIfAbsent(topic, absent -> new EventReader(topic, schemas));
        if (topic == Topic.REJECTED) {
            RejectionRowsWriter.add(sql, key, reader.read(record.value()));
            return;
        }
        byte[] body = reader.body(record.value());
        if (topic == Topic.ASSESSMENTS) {
            PublishedAssessment published = reader.map(body, PublishedAssessment::of);
            writerOf(sql, companies, published.listing().company())
                    .put(
                            published,
                            published.followsFrom(rules) ? null : database.compressor.compress(sql, topic, body));
        } else if (topic == Topic.SECTORS) {
            String section = reader.map(body, event -> event.string("section"));
            sql.run("REPLACE INTO sectors VALUES (?, ?)", section, database.compressor.compress(sql, topic, body));
        } else {
            PublishedChange change =
                    reader.map(body, topic == Topic.ALERTS ? PublishedChange::ofAlert : PublishedChange::ofWarning);
            CompanyRowsWriter writer = writerOf(sql, companies, change.company());
            change.insert(
                    sql, topic, record.timestamp(), writer.number(), database.compressor.compress(sql, topic, body));
            if (change.activeSignals() != null) {
                writer.raise(change.activeSignals());
            }
        }
    }

    private static CompanyRowsWriter writerOf(
            SqlConnection sql, Map<CompanyId, CompanyRowsWriter> companies, CompanyId company) {
        return companies.computeIfAbsent(
                company, absent -> new CompanyRowsWriter(company, CompanyTable.findOrAdd(sql, company)));
    }
}
