package org.solvencywatch.wire.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.wire.registry.ConfluentRegistryStandIn.error;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.avro.Schema;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.testing.Wording;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;

/** Contexts, references and GUIDs, and which failures are one record's. */
class SchemaFetcherTest {
    private final ConfluentRegistryStandIn registry = new ConfluentRegistryStandIn();
    private final RegistryClient client = new RegistryClient(registry.url());

    SchemaFetcherTest() throws IOException {}

    @AfterEach
    void stop() {
        registry.close();
    }

    private static String fixed(String name, int size) {
        return "{'type':'fixed','name':'" + name + "','size':" + size + "}";
    }

    private Schema find(ConfluentRegistryStandIn.Entry entry) throws BadRecordException {
        return find(client, new SchemaId.Numeric(entry.id()));
    }

    private static Schema find(RegistryClient client, SchemaId id) throws BadRecordException {
        return client.lookup(topic -> "in-value").find(Topic.FILINGS, id);
    }

    private static void assertRejected(ThrowingCallable lookUp, RejectionReason reason, String words) {
        assertThatThrownBy(lookUp)
                .isInstanceOfSatisfying(BadRecordException.class, error -> {
                    assertThat(error.reason()).isEqualTo(reason);
                    Wording.assertUkrainian(error.text());
                })
                .hasMessageContaining(words);
    }

    @Test
    void aSoftDeletedReferenceIsStillRead() throws Exception {
        registry.add("a part/1", fixed("Part", 3));
        registry.softDelete("a part/1");
        assertThat(find(registry.add("in-value", "['Part']", "a part/1"))
                        .getTypes()
                        .get(0)
                        .getFixedSize())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {40401, 40402})
    void aReferenceThatIsGoneRejectsTheRecord(int code) {
        registry.intercept(request -> request.path().startsWith("/subjects/") ? error(code) : null);
        var entry = registry.add("in-value", "['Part']", "part");
        assertRejected(() -> find(entry), RejectionReason.UNKNOWN_SCHEMA, "version 1 of the subject \"part\"");
    }

    @Test
    void oneIdIsAnotherSchemaInEachContext() throws Exception {
        registry.add("out-value", "'string'");
        registry.add(":.bank:in-value", "'int'");
        assertThat(client.lookup(topic -> "out-value")
                        .find(Topic.FILINGS, new SchemaId.Numeric(1))
                        .getType())
                .isEqualTo(Schema.Type.STRING);
        assertThat(find(client, new SchemaId.Numeric(1)).getType()).isEqualTo(Schema.Type.INT);
    }

    @Test
    void aReferenceIsInItsParentsContextUnlessItNamesAnother() throws Exception {
        registry.add("part", fixed("Part", 1));
        registry.add(":.bank:part", fixed("Part", 2));
        registry.add(":.shared:other", fixed("Other", 3));
        assertThat(find(registry.add(":.bank:in-value", "['Part','Other']", "part", ":.shared:other"))
                        .getTypes())
                .extracting(Schema::getFixedSize)
                .containsExactly(2, 3);
    }

    @Test
    void anIdOfAnotherSubjectIsFoundWhereTheRegistryLooksUnderTheGivenOneOnly() throws Exception {
        registry.intercept(request -> request.path().contains("subject=") ? error(40403) : null);
        assertThat(find(registry.add("org.example.Filing", "'int'")).getType()).isEqualTo(Schema.Type.INT);
    }

    @Test
    void aGuidIsFoundInAnyContext() throws Exception {
        UUID guid = registry.add(":.bank:other", "'int'").guid();
        assertThat(find(client, new SchemaId.Guid(guid)).getType()).isEqualTo(Schema.Type.INT);
        assertRejected(
                () -> find(client, new SchemaId.Guid(new UUID(1, 1))),
                RejectionReason.UNKNOWN_SCHEMA,
                "00000000-0000-0001-0000-000000000001");
    }

    @Test
    void aNameThatOnlyOlderAvroAllowsIsRead() throws Exception {
        assertThat(find(registry.add("in-value", fixed("db-1.public.Value", 1))).getName())
                .isEqualTo("Value");
    }

    @Test
    void anEndlessChainOfReferencesRejectsTheRecord() {
        for (int i = 0; i < 300; i++) {
            registry.add("link" + i, "'int'", "link" + (i + 1));
        }
        var entry = registry.add("in-value", "'int'", "link0");
        assertRejected(() -> find(entry), RejectionReason.INCOMPATIBLE_SCHEMA, "more than 200 references");
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 40301, 404, 405, 414, 42202})
    void aRefusalOfOneSchemaRejectsItsRecordAndARefusalOfAllIsAnOutage(int code) {
        var entry = registry.add("in-value", "['Part']", "part");
        registry.intercept(request -> error(code));
        assertThatThrownBy(() -> find(entry)).isInstanceOf(UnavailableException.class);
        registry.intercept(request -> request.path().contains("/part/") ? error(code) : null);
        assertRejected(() -> find(entry), RejectionReason.UNKNOWN_SCHEMA, "serves other schemas, but not schema 1");
    }

    @Test
    void anAccountThatMayReadNoSchemaOfTheSubjectRejectsNothing() {
        var entry = registry.add("in-value", "'int'");
        registry.intercept(request -> request.path().matches("/schemas/ids/1\\b.*") ? error(40301) : null);
        assertThatThrownBy(() -> find(entry)).isInstanceOf(UnavailableException.class);
    }

    @Test
    void aRefusalOfOneSchemaIsSeenWhereAGatewayRefusesEveryQuery() {
        var entry = registry.add("in-value", "['Part']", "part");
        registry.intercept(request -> request.path().contains("?") ? error(400) : null);
        assertRejected(() -> find(entry), RejectionReason.UNKNOWN_SCHEMA, "serves other schemas");
    }

    @Test
    void anAlertWhoseSchemaIsRefusedIsWaitedFor() {
        SchemaId id = new SchemaId.Numeric(
                registry.add("in-value", "['Part']", "part").id());
        registry.intercept(request -> request.path().contains("/part/") ? error(40301) : null);
        SchemaLookup lookup = client.lookup(topic -> "in-value");
        assertThatThrownBy(() -> lookup.find(Topic.ALERTS, id)).isInstanceOf(UnavailableException.class);
        assertRejected(() -> lookup.find(Topic.FILINGS, id), RejectionReason.UNKNOWN_SCHEMA, "answered 403");
    }

    @Test
    void aProxyThatRecoversBetweenTwoRequestsRejectsNothing() throws Exception {
        var entry = registry.add("in-value", "'int'");
        registry.intercept(request -> registry.requests().size() < 2 ? error(404) : null);
        assertThat(find(entry).getType()).isEqualTo(Schema.Type.INT);
    }

    @ParameterizedTest
    @ValueSource(ints = {50001, 503, 429, 401})
    void aPassingFaultIsWaitedOutEvenForOneSchema(int code) {
        var entry = registry.add("in-value", "['Part']", "part");
        registry.intercept(request -> request.path().contains("/part/") ? error(code) : null);
        assertThatThrownBy(() -> find(entry)).isInstanceOf(UnavailableException.class);
    }

    @Test
    void theOperatorCanLimitTheWaitForOneSchemaButNotForTheRegistry() {
        var connection = new RegistryConnection(
                List.of(new RegistryConnection.Endpoint(registry.url(), RegistryLogin.NONE)), Map.of(), null);
        SchemaId id = new SchemaId.Numeric(
                registry.add("in-value", "['Part']", "part").id());
        RegistryClient impatient = new RegistryClient(connection, Duration.ZERO);
        registry.intercept(request -> error(50001));
        assertThatThrownBy(() -> find(impatient, id)).isInstanceOf(UnavailableException.class);
        registry.intercept(request -> request.path().contains("/part/") ? error(50001) : null);
        assertThatThrownBy(() -> find(new RegistryClient(connection, Duration.ofHours(1)), id))
                .isInstanceOf(UnavailableException.class);
        assertRejected(() -> find(impatient, id), RejectionReason.UNKNOWN_SCHEMA, "answered 500");
    }
}
