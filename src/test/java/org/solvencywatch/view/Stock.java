package org.solvencywatch.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.testing.Filings;
import org.solvencywatch.testing.Ledger;
import org.solvencywatch.testing.Wire;
import org.solvencywatch.wire.AssessmentKeys;
import org.solvencywatch.wire.Event;
import org.solvencywatch.wire.EventWriter;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.Schemas;
import org.solvencywatch.wire.Topic;

/** A read model that is filled without Kafka, from the very bytes that the stream would publish. */
public final class Stock implements AutoCloseable {
    private static final List<Topic> TOPICS = List.of(Topic.values());
    private static final Schemas SCHEMAS = id -> TOPICS.get(id).schema();
    private static final Map<Topic, EventWriter> WRITERS = new EnumMap<>(Topic.class);

    static {
        TOPICS.forEach(topic -> WRITERS.put(topic, new EventWriter(TOPICS.indexOf(topic))));
    }

    final Database database;
    final Peers peers;
    final Projection projection;
    int passedOver;
    private final Ledger ledger = new Ledger(Catalogue.DEFAULTS);

    public Stock(Path file) {
        database = new Database(file);
        peers = new Peers(database, Catalogue.DEFAULTS);
        projection = new Projection(database, SCHEMAS, Catalogue.DEFAULTS, peers, () -> passedOver++);
    }

    /** Each in a batch of its own. */
    Stock file(Filings... filings) {
        Stream.of(filings).forEach(filing -> apply(arrivals(ledger, filing.admitted())));
        return this;
    }

    void apply(List<Projection.Arrival> batch) {
        projection.apply(batch, sql -> {});
    }

    /** Takes companies that it has not seen, with all their filings. The assessing is done before it returns. */
    public Runnable prepare(List<Filing> filings) {
        Ledger own = new Ledger(Catalogue.DEFAULTS);
        List<Projection.Arrival> batch = filings.stream()
                .flatMap(filing -> arrivals(own, filing).stream())
                .toList();
        return () -> apply(batch);
    }

    static List<Projection.Arrival> arrivals(Ledger ledger, Filing filing) {
        Update update = ledger.file(filing);
        List<Projection.Arrival> sent = new ArrayList<>();
        if (update.withdrawn()) {
            sent.add(raw(Topic.ASSESSMENTS, AssessmentKeys.of(filing.company(), filing.period()), null));
        }
        update.assessments().forEach(each -> sent.add(event(Topic.ASSESSMENTS, Events.of(each, Language.EN))));
        update.warnings().forEach(each -> sent.add(event(Topic.WARNINGS, Events.of(each, Language.EN))));
        update.alerts().forEach(each -> sent.add(event(Topic.ALERTS, Events.of(each, Language.EN))));
        return sent;
    }

    static Projection.Arrival event(Topic topic, GenericRecord event) {
        return raw(topic, "key", Wire.value(TOPICS.indexOf(topic), event));
    }

    static Projection.Arrival event(Topic topic, Event event) {
        return raw(topic, "key", WRITERS.get(topic).write(event));
    }

    static Projection.Arrival raw(Topic topic, String key, byte[] value) {
        return new Projection.Arrival(
                topic,
                new ConsumerRecord<>(
                        topic.suffix(),
                        0,
                        0,
                        System.currentTimeMillis(),
                        TimestampType.CREATE_TIME,
                        0,
                        0,
                        key.getBytes(UTF_8),
                        value,
                        new RecordHeaders(),
                        Optional.empty()));
    }

    Watchlist watchlist() {
        return new Watchlist(database);
    }

    Companies companies() {
        return new Companies(database, Catalogue.DEFAULTS);
    }

    @Override
    public void close() {
        database.close();
    }
}
