package org.solvencywatch.readmodel.projection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.generic.GenericRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventMapper;

class ReadModelStorageTest {
    private static final CompanyId COMPANY = new CompanyId(TestFiling.COMPANY);
    private static final TopicPartition PARTITION = new TopicPartition("solvency.alerts", 0);

    private Path file;

    @BeforeEach
    void choose(@TempDir Path folder) {
        file = folder.resolve("a b?c=d#%").resolve("view.db");
    }

    @Test
    void rowsAndOffsetsAreKeptOrLostTogether() {
        List<EventProjector.TopicRecord> batch = ReadModelFixture.arrivals(
                new InMemoryMonitor(RuleCatalogue.DEFAULTS),
                report("2025Q1").closing(SOUND).admitted());
        SourcePartitions sources = sources("id", 9);
        try (ReadModelFixture stock = new ReadModelFixture(file)) {
            assertThatThrownBy(() -> stock.projection.apply(batch, sql -> {
                        OffsetStore.save(sql, sources, Map.of(PARTITION, 9L));
                        throw new IllegalStateException("the disk is full");
                    }))
                    .hasMessage("the disk is full");
            assertThat(stock.companies().find(COMPANY)).isEmpty();
            assertThat(stock.database.read(OffsetStore::new).positionsIn(sources))
                    .containsEntry(PARTITION, 0L);
            stock.projection.apply(batch, sql -> OffsetStore.save(sql, sources, Map.of(PARTITION, 9L)));
        }
        try (ReadModelFixture stock = new ReadModelFixture(file)) {
            assertThat(stock.companies().find(COMPANY).orElseThrow().assessments())
                    .hasSize(1);
            OffsetStore stored = stock.database.read(OffsetStore::new);
            Instant now = Instant.now();
            assertThat(stored.positionsIn(sources)).containsEntry(PARTITION, 9L);
            assertThat(stored.conflictWith(sources, now)).isNull();
            assertThat(stored.conflictWith(sources("another", 9), now)).contains("other topics");
            assertThat(stored.conflictWith(sources("id", 8), now)).contains("the broker has lost");
            assertThat(stored.conflictWith(sources, now.plus(Duration.ofDays(31))))
                    .contains("missed withdrawals");
        }
        assertThat(file).exists();
    }

    private static SourcePartitions sources(String topicId, long end) {
        return new SourcePartitions(Map.of(PARTITION, new SourcePartitions.Source(Topic.ALERTS, topicId, 0, end)));
    }

    @Test
    void aFileThatIsDamagedOrAnotherReleasesIsReplaced() throws IOException {
        try (ReadModelFixture stock =
                new ReadModelFixture(file).file(report("2025Q1").closing(SOUND))) {
            stock.database.write(sql -> sql.run("UPDATE about SET layout = 'other'"));
        }
        try (ReadModelFixture stock = new ReadModelFixture(file)) {
            assertThat(stock.companies().find(COMPANY)).isEmpty();
        }
        Files.writeString(file, "not a database ".repeat(1000));
        try (ReadModelFixture stock =
                new ReadModelFixture(file).file(report("2025Q1").closing(SOUND))) {
            assertThat(stock.companies().find(COMPANY)).isPresent();
        }
    }

    @Test
    void aStrangersRecordIsCountedAndTheRestGoesOn() {
        Assessment sound = new InMemoryMonitor(RuleCatalogue.DEFAULTS)
                .file(report("2025Q1").closing(SOUND).admitted())
                .assessments()
                .get(0);
        List<EventProjector.TopicRecord> batch = new ArrayList<>(List.of(
                ReadModelFixture.raw(Topic.ALERTS, "1", "{}".getBytes(UTF_8)),
                ReadModelFixture.raw(Topic.ALERTS, "1", null),
                ReadModelFixture.raw(Topic.ASSESSMENTS, "no period", null)));
        Map.<String, Object>of("period", "soon", "kp", Double.NaN, "liabilities", 1e300)
                .forEach((field, value) -> {
                    GenericRecord event = AvroValues.decoded(EventMapper.of(sound, Language.EN));
                    event.put("company_id", field);
                    event.put(field, value);
                    batch.add(ReadModelFixture.event(Topic.ASSESSMENTS, event));
                });
        batch.add(ReadModelFixture.event(Topic.ASSESSMENTS, EventMapper.of(sound, Language.EN)));
        try (ReadModelFixture stock = new ReadModelFixture(file)) {
            stock.apply(batch);
            assertThat(stock.passedOver).isEqualTo(6);
            assertThat(stock.companies().find(COMPANY)).isPresent();
        }
    }

    @Test
    void aLargeGroupOfPeersIsCountedAgainInTheBackgroundAndASmallOneAtOnce() {
        Period period = Period.parse("2025Q1");
        try (ReadModelFixture stock =
                new ReadModelFixture(file).file(report("2025Q1").closing(SOUND))) {
            assertThat(stock.peers.place(COMPANY, period).orElseThrow().companies())
                    .isEqualTo(1);
            stock.prepare(
                            IntStream.range(0, 1600)
                                    .mapToObj(i -> report("2025Q1")
                                            .company("" + i)
                                            .closing(SOUND)
                                            .admitted())
                                    .toList(),
                            Instant::now)
                    .run();
            assertThat(stock.peers.place(COMPANY, period).orElseThrow().companies())
                    .isEqualTo(1601);
            stock.file(report("2025Q1").company("late").closing(SOUND));
            assertThat(stock.peers.place(COMPANY, period).orElseThrow().companies())
                    .isEqualTo(1601);
            assertThat(stock.peers.refresh()).isTrue();
            assertThat(stock.peers.place(COMPANY, period).orElseThrow().companies())
                    .isEqualTo(1602);
            assertThat(stock.peers.refresh()).isFalse();
        }
    }
}
