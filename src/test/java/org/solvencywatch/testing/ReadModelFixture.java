package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.readmodel.projection.EventProjector;
import org.solvencywatch.readmodel.query.CompanyQuery;
import org.solvencywatch.readmodel.query.CompanySelection;
import org.solvencywatch.readmodel.query.CompanySortCache;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.AvroEvent;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.kafka.AssessmentKeys;
import org.solvencywatch.wire.registry.SchemaLookup;

/** A read model that is filled without Kafka, from the very bytes that the stream would publish. */
public final class ReadModelFixture implements AutoCloseable {
    private static final LocalDate TODAY = LocalDate.ofInstant(TestFiling.NOW, ZoneOffset.UTC);
    private static final List<Topic> TOPICS = List.of(Topic.values());
    private static final SchemaLookup SCHEMAS = (topic, id) -> topic.schema();
    private static final Map<Topic, EventWriter> WRITERS = new EnumMap<>(Topic.class);

    static {
        TOPICS.forEach(topic -> WRITERS.put(topic, new EventWriter(TOPICS.indexOf(topic))));
    }

    public final SqliteDatabase database;
    public final PeerQuery peers;
    public final CompanySortCache present;
    public final EventProjector projection;
    public int passedOver;
    private final InMemoryMonitor ledger = new InMemoryMonitor(RuleCatalogue.DEFAULTS);

    public ReadModelFixture(Path file) {
        database = new SqliteDatabase(file, Clock.systemUTC());
        present = new CompanySortCache(database);
        peers = new PeerQuery(database, RuleCatalogue.DEFAULTS, Clock.systemUTC());
        projection = new EventProjector(database, SCHEMAS, RuleCatalogue.DEFAULTS, peers, () -> passedOver++);
    }

    /** Files as if the events were sent at a given time. */
    public ReadModelFixture fileAt(String time, TestFiling... filings) {
        Stream.of(filings).forEach(filing -> apply(sentAt(Instant.parse(time), arrivals(ledger, filing.admitted()))));
        return this;
    }

    private static List<EventProjector.TopicRecord> sentAt(Instant time, List<EventProjector.TopicRecord> events) {
        return events.stream()
                .map(each ->
                        raw(each.topic(), each.record().key(), each.record().value(), time))
                .toList();
    }

    /** Each in a batch of its own. */
    public ReadModelFixture file(TestFiling... filings) {
        Stream.of(filings).forEach(filing -> apply(arrivals(ledger, filing.admitted())));
        return this;
    }

    public void file(Filing filing) {
        apply(arrivals(ledger, filing));
    }

    public void apply(List<EventProjector.TopicRecord> batch) {
        projection.apply(batch, sql -> {});
    }

    /** Takes companies that it has not seen, with all their filings. The assessing is done before it returns. */
    public Runnable prepare(List<Filing> filings, Supplier<Instant> times) {
        InMemoryMonitor own = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
        List<EventProjector.TopicRecord> batch = filings.stream()
                .flatMap(filing -> sentAt(times.get(), arrivals(own, filing)).stream())
                .toList();
        return () -> apply(batch);
    }

    public static List<EventProjector.TopicRecord> arrivals(InMemoryMonitor ledger, Filing filing) {
        FilingResult update = ledger.file(filing);
        List<EventProjector.TopicRecord> sent = new ArrayList<>();
        if (update.withdrawn()) {
            sent.add(raw(Topic.ASSESSMENTS, AssessmentKeys.of(filing.company(), filing.period()), null));
        }
        update.assessments().forEach(each -> sent.add(event(Topic.ASSESSMENTS, EventMapper.of(each, Language.EN))));
        update.warnings().forEach(each -> sent.add(event(Topic.WARNINGS, EventMapper.of(each, Language.EN))));
        update.alerts().forEach(each -> sent.add(event(Topic.ALERTS, EventMapper.of(each, Language.EN))));
        return sent;
    }

    public static EventProjector.TopicRecord event(Topic topic, GenericRecord event) {
        return raw(topic, "key", AvroValues.value(TOPICS.indexOf(topic), event));
    }

    public static EventProjector.TopicRecord event(Topic topic, AvroEvent event) {
        return raw(topic, "key", WRITERS.get(topic).write(event));
    }

    public static EventProjector.TopicRecord raw(Topic topic, String key, byte[] value) {
        return raw(topic, key.getBytes(UTF_8), value, Instant.now());
    }

    private static EventProjector.TopicRecord raw(Topic topic, byte[] key, byte[] value, Instant time) {
        return new EventProjector.TopicRecord(
                topic,
                new ConsumerRecord<>(
                        topic.suffix(),
                        0,
                        0,
                        time.toEpochMilli(),
                        TimestampType.CREATE_TIME,
                        0,
                        0,
                        key,
                        value,
                        new RecordHeaders(),
                        Optional.empty()));
    }

    public WatchlistQuery watchlist() {
        return new WatchlistQuery(database, present, age(), CompanySelection.ALL);
    }

    public DataAge age() {
        return DataAge.of(database, TODAY, RuleCatalogue.DEFAULTS);
    }

    public CompanyQuery companies() {
        return new CompanyQuery(database, RuleCatalogue.DEFAULTS);
    }

    @Override
    public void close() {
        database.close();
    }
}
