package org.solvencywatch.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.Filings.SOUND;
import static org.solvencywatch.testing.Filings.report;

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
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.testing.Filings;
import org.solvencywatch.testing.Ledger;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.Topic;

class DatabaseTest {
    private static final CompanyId COMPANY = new CompanyId(Filings.COMPANY);
    private static final TopicPartition PARTITION = new TopicPartition("solvency.alerts", 0);

    private Path file;

    @BeforeEach
    void choose(@TempDir Path folder) {
        file = folder.resolve("a b?c=d#%").resolve("view.db");
    }

    @Test
    void rowsAndOffsetsAreKeptOrLostTogether() {
        List<Projection.Arrival> batch = Stock.arrivals(
                new Ledger(Catalogue.DEFAULTS), report("2025Q1").closing(SOUND).admitted());
        Sources sources = sources("id", 9);
        try (Stock stock = new Stock(file)) {
            assertThatThrownBy(() -> stock.projection.apply(batch, sql -> {
                        Bookmarks.save(sql, sources, Map.of(PARTITION, 9L));
                        throw new IllegalStateException("the disk is full");
                    }))
                    .hasMessage("the disk is full");
            assertThat(stock.companies().find(COMPANY)).isEmpty();
            assertThat(stock.database.read(Bookmarks::new).positionsIn(sources)).containsEntry(PARTITION, 0L);
            stock.projection.apply(batch, sql -> Bookmarks.save(sql, sources, Map.of(PARTITION, 9L)));
        }
        try (Stock stock = new Stock(file)) {
            assertThat(stock.companies().find(COMPANY).orElseThrow().assessments())
                    .hasSize(1);
            Bookmarks stored = stock.database.read(Bookmarks::new);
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

    private static Sources sources(String topicId, long end) {
        return new Sources(Map.of(PARTITION, new Sources.Source(Topic.ALERTS, topicId, 0, end)));
    }

    @Test
    void aFileThatIsDamagedOrAnotherReleasesIsReplaced() throws IOException {
        try (Stock stock = new Stock(file).file(report("2025Q1").closing(SOUND))) {
            stock.database.write(sql -> sql.run("UPDATE about SET layout = 'other'"));
        }
        try (Stock stock = new Stock(file)) {
            assertThat(stock.companies().find(COMPANY)).isEmpty();
        }
        Files.writeString(file, "not a database ".repeat(1000));
        try (Stock stock = new Stock(file).file(report("2025Q1").closing(SOUND))) {
            assertThat(stock.companies().find(COMPANY)).isPresent();
        }
    }

    @Test
    void aStrangersRecordIsCountedAndTheRestGoesOn() {
        Assessment sound = new Ledger(Catalogue.DEFAULTS)
                .file(report("2025Q1").closing(SOUND).admitted())
                .assessments()
                .get(0);
        List<Projection.Arrival> batch = new ArrayList<>(List.of(
                Stock.raw(Topic.ALERTS, "1", "{}".getBytes(UTF_8)),
                Stock.raw(Topic.ALERTS, "1", null),
                Stock.raw(Topic.ASSESSMENTS, "no period", null)));
        Map.<String, Object>of("period", "soon", "kp", Double.NaN, "liabilities", 1e300)
                .forEach((field, value) -> {
                    GenericRecord event = Events.of(sound, Language.EN).record();
                    event.put("company_id", field);
                    event.put(field, value);
                    batch.add(Stock.event(Topic.ASSESSMENTS, event));
                });
        batch.add(Stock.event(Topic.ASSESSMENTS, Events.of(sound, Language.EN)));
        try (Stock stock = new Stock(file)) {
            stock.apply(batch);
            assertThat(stock.passedOver).isEqualTo(6);
            assertThat(stock.companies().find(COMPANY)).isPresent();
        }
    }

    @Test
    void aLargeGroupOfPeersIsCountedAgainInTheBackgroundAndASmallOneAtOnce() {
        Period period = Period.parse("2025Q1");
        try (Stock stock = new Stock(file).file(report("2025Q1").closing(SOUND))) {
            assertThat(stock.peers.place(COMPANY, period).orElseThrow().companies())
                    .isEqualTo(1);
            stock.prepare(IntStream.range(0, 1600)
                            .mapToObj(i -> report("2025Q1")
                                    .company("" + i)
                                    .closing(SOUND)
                                    .admitted())
                            .toList())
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
