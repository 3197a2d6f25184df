package org.solvencywatch.wire.avro;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.solvencywatch.testing.SampleEvents;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;

/**
 * Holds today's schemas to every generation under {@code golden/schemas}. A generation's files are never changed: when a
 * schema changes, {@code -Dgolden=N} adds the generation N.
 */
class GoldenEventsTest {
    private static final Path GENERATIONS = Path.of("src/test/resources/golden/schemas");

    @BeforeAll
    static void addAGeneration() throws IOException {
        if (System.getProperty("golden") != null) {
            Path folder = Files.createDirectory(GENERATIONS.resolve(System.getProperty("golden")));
            for (Topic topic : Topic.values()) {
                Files.writeString(
                        folder.resolve(topic.suffix() + ".avsc"),
                        topic.schema().toString().replaceAll(",\"doc\":\"(\\\\.|[^\"\\\\])*\"", "") + "\n");
                Files.write(folder.resolve(topic.suffix() + ".bin"), today(topic));
                Files.write(folder.resolve(topic.suffix() + ".json"), EventJson.lineBytes(SampleEvents.event(topic)));
            }
        }
    }

    private static byte[] today(Topic topic) {
        return new EventWriter(1).write(SampleEvents.event(topic));
    }

    /** The folders that have the topic. */
    private static List<Path> generationsOf(Topic topic) throws IOException {
        try (Stream<Path> folders = Files.list(GENERATIONS)) {
            return folders.filter(folder -> Files.exists(folder.resolve(topic.suffix() + ".avsc")))
                    .toList();
        }
    }

    private static Schema schemaIn(Path folder, Topic topic) throws IOException {
        return new Schema.Parser()
                .parse(folder.resolve(topic.suffix() + ".avsc").toFile());
    }

    @ParameterizedTest
    @EnumSource(Topic.class)
    void todaysSchemaIsAGenerationAndIsCompatibleBothWaysWithEach(Topic topic) throws IOException {
        List<Schema> schemas = new ArrayList<>();
        for (Path folder : generationsOf(topic)) {
            schemas.add(schemaIn(folder, topic));
        }

        assertThat(schemas).contains(topic.schema()).allSatisfy(old -> {
            assertThat(SchemaCompatibility.checkReaderWriterCompatibility(topic.schema(), old)
                            .getResult()
                            .getIncompatibilities())
                    .isEmpty();
            assertThat(SchemaCompatibility.checkReaderWriterCompatibility(old, topic.schema())
                            .getResult()
                            .getIncompatibilities())
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @EnumSource(Topic.class)
    void todaysCodeReadsOldBytesAndAnOldReaderReadsTodays(Topic topic) throws Exception {
        assertThat(generationsOf(topic)).isNotEmpty();
        for (Path folder : generationsOf(topic)) {
            Schema old = schemaIn(folder, topic);
            byte[] bytes = Files.readAllBytes(folder.resolve(topic.suffix() + ".bin"));
            JsonNode read =
                    TestJson.parse(EventJson.line(EventJson.of(new EventReader(topic, (any, id) -> old).read(bytes))));

            assertHolds("", read, TestJson.parse(Files.readString(folder.resolve(topic.suffix() + ".json"))));
            assertThat(GenericData.get()
                            .validate(
                                    old,
                                    new GenericDatumReader<>(topic.schema(), old)
                                            .read(null, ConfluentWireFormat.afterPrefix(today(topic)))))
                    .isTrue();
            if (topic == Topic.FILINGS) {
                assertThat(new AvroFilingReader((any, id) -> old).read(bytes)).isEqualTo(SampleEvents.FILING.sent());
            }
        }
    }

    /** Today's reading may have fields that the old one lacks. */
    private static void assertHolds(String place, JsonNode read, JsonNode expected) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(place + "/" + field.getKey(), read.path(field.getKey()), field.getValue()));
        } else if (expected.isArray()) {
            assertThat(read.size()).as(place).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> assertHolds(place + "/" + i, read.get(i), expected.get(i)));
        } else {
            assertThat((Object) read).as(place).isEqualTo(expected);
        }
    }
}
