package org.solvencywatch.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.avro.Rejection;
import org.solvencywatch.wire.registry.ConfluentRegistryStandIn;

/** Filings as other people's producers write them, with their schemas in a registry that answers as Confluent's does. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OtherProducersIT {
    private static final String SUBJECT = "solvency.filings-value";
    private static final String FIELDS =
            "{'name':'company_id','type':'string'},{'name':'year','type':'int'},{'name':'quarter','type':'int'},{'name':'balance','type':%s}";
    private static final String STATEMENT =
            "{'type':'record','name':'Statement','fields':[{'name':'current','type':{'type':'map','values':%s}}]}";

    private ConfluentRegistryStandIn registry;
    private JarProcess service;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        registry = new ConfluentRegistryStandIn();
        service = new JarProcess(folder, JarProcess.settings("REGISTRY_URL", registry.origin()), "run", "--no-console");
        service.awaitReady();
    }

    @AfterEach
    void mendRegistry() {
        registry.intercept(request -> null);
    }

    @AfterAll
    void stop() {
        service.close();
        registry.close();
    }

    /** All go to one partition, so a record that held up the rest would be seen to. */
    private RecordMetadata send(byte[] value, Header... headers) throws Exception {
        try (var producer = service.cluster(Map.of()).producer()) {
            return producer.send(
                            new ProducerRecord<byte[], byte[]>("solvency.filings", 0, null, value, List.of(headers)))
                    .get();
        }
    }

    private static byte[] filing(int id, String company, String amountType, String amount) throws Exception {
        Schema schema = AvroValues.schema(FIELDS.formatted(STATEMENT.formatted(amountType)));
        return AvroValues.value(
                id,
                schema,
                "{'company_id':'" + company + "','year':2025,'quarter':1,'balance':{'current':{'1195':" + amount
                        + ",'1695':" + amount + "}}}");
    }

    private int addReferringTo(String part) {
        return registry.add(
                        SUBJECT,
                        "{'type':'record','name':'Filing','fields':[" + FIELDS.formatted("'Statement'") + "]}",
                        part)
                .id();
    }

    private RecordMetadata sendUnderGuid(String company, Header... more) throws Exception {
        var guid = registry.add("by-guid", Topic.FILINGS.schema()).guid();
        byte[] named = ByteBuffer.allocate(17)
                .put((byte) 1)
                .putLong(guid.getMostSignificantBits())
                .putLong(guid.getLeastSignificantBits())
                .array();
        Header[] headers = Arrays.copyOf(more, more.length + 1);
        headers[more.length] = new RecordHeader("__value_schema_id", named);
        return send(bare(company), headers);
    }

    private static byte[] bare(String company) {
        byte[] prefixed = AvroValues.filing(0, report("2025Q1").company(company).closing(SOUND));
        return Arrays.copyOfRange(prefixed, 5, prefixed.length);
    }

    private void awaitLiabilities(String company, String liabilities) {
        service.eventually(() -> assertThat(TestJson.fields(service.tail("assessments"), "company_id", "liabilities"))
                .contains(company + " " + liabilities));
    }

    private void awaitRejection(RecordMetadata record, String reason) {
        service.eventually(() -> assertThat(TestJson.fields(service.tail("rejected"), "source_offset", "reason"))
                .contains(record.offset() + " " + reason));
    }

    @Test
    void aSoftDeletedReferenceIsReadAndOneThatIsGoneHoldsNothingUp() throws Exception {
        RecordMetadata gone = send(filing(addReferringTo("gone"), "gone", "'double'", "1"));
        registry.add("statement", STATEMENT.formatted("'double'"));
        registry.softDelete("statement");
        send(filing(addReferringTo("statement"), "soft-deleted", "'double'", "2"));
        awaitLiabilities("soft-deleted", "2.0");
        awaitRejection(gone, "UNKNOWN_SCHEMA");
    }

    @Test
    void anIdOfAnotherContextIsReadEvenIfTheDefaultOneHasItToo() throws Exception {
        int ofAlerts = service.registry().register("solvency.alerts-value", Topic.ALERTS.schema());
        registry.addWithId(
                ofAlerts, ":.bank:" + SUBJECT, AvroValues.schema(FIELDS.formatted(STATEMENT.formatted("'long'"))));
        send(filing(ofAlerts, "in-context", "'long'", "3"));
        awaitLiabilities("in-context", "3.0");
    }

    @Test
    void decimalAmountsAreRead() throws Exception {
        String money = "{'type':'bytes','logicalType':'decimal','precision':9,'scale':3}";
        int id = registry.add(SUBJECT, AvroValues.schema(FIELDS.formatted(STATEMENT.formatted(money))))
                .id();
        // The bytes 0x30 and 0x39 are 12,345.
        send(filing(id, "decimal", money, "'09'"));
        awaitLiabilities("decimal", "12.345");
    }

    @Test
    void aGuidInAHeaderIsRead() throws Exception {
        sendUnderGuid("guid");
        awaitLiabilities("guid", "100.0");
    }

    @Test
    void aRejectionKeepsItsHeadersSoThatAReplayMendsIt() throws Exception {
        // A registry before version 8 has no such route.
        registry.intercept(request -> request.path().contains("/guids/") ? ConfluentRegistryStandIn.error(404) : null);
        RecordMetadata sent = sendUnderGuid("replayed", new RecordHeader("trace", "abc".getBytes(UTF_8)));
        awaitRejection(sent, "UNKNOWN_SCHEMA");
        assertThat(service.tail("rejected").toString()).contains("{\"key\":\"trace\",\"value\":\"YWJj\"}");
        mendRegistry();
        service.command("replay");
        awaitLiabilities("replayed", "100.0");
    }

    @Test
    void aRejectionOfAReleaseThatKeptNoHeadersIsMendedFromTheFilingsTopic() throws Exception {
        registry.intercept(
                request -> request.path().contains("/guids/") ? ConfluentRegistryStandIn.error(40403) : null);
        RecordMetadata sent = sendUnderGuid("rejected-earlier");
        awaitRejection(sent, "UNKNOWN_SCHEMA");
        mendRegistry();
        Instant now = Instant.now();
        var earlier = new Rejection(
                "NOT_AVRO",
                "",
                null,
                sent.topic(),
                0,
                sent.offset(),
                now,
                now,
                ByteBuffer.wrap(bare("rejected-earlier")),
                false,
                null);
        int id = service.registry().register("solvency.rejected-value", Topic.REJECTED.schema());
        try (var producer = service.cluster(Map.of()).producer()) {
            producer.send(new ProducerRecord<>(
                            "solvency.rejected", new EventWriter(id).write(EventMapper.of(earlier, "3-0"))))
                    .get();
        }
        assertThat(service.command("replay", "--reason", "NOT_AVRO").err()).contains("1 sent again, 0 still refused");
        awaitLiabilities("rejected-earlier", "100.0");
    }
}
