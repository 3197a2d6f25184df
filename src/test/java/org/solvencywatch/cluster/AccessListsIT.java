package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.metadata.authorizer.StandardAuthorizer;
import org.apache.kafka.server.authorizer.Action;
import org.apache.kafka.server.authorizer.AuthorizableRequestContext;
import org.apache.kafka.server.authorizer.AuthorizationResult;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.kafka.HostedTopicPolicy;

/** The access lists of the operations page, read from that page, on a broker that enforces them and a topic policy. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessListsIT {
    private static final Set<String> DENIED = new ConcurrentSkipListSet<>();
    private static final Pattern ROW =
            Pattern.compile("(?m)^\\| ([^|]+) \\| (Topics?|Groups?|Transactional ids) (`[^|]+) \\| ([^|]+) \\|$");

    /** Kafka's own authorizer, noting what it refuses. */
    public static final class RecordingAuthorizer extends StandardAuthorizer {
        @Override
        public List<AuthorizationResult> authorize(AuthorizableRequestContext request, List<Action> actions) {
            List<AuthorizationResult> results = super.authorize(request, actions);
            for (int i = 0; i < actions.size(); i++) {
                Action action = actions.get(i);
                if (results.get(i) == AuthorizationResult.DENIED && action.logIfDenied()) {
                    DENIED.add(request.principal().getName() + " " + action.operation() + " "
                            + action.resourcePattern().name());
                }
            }
            return results;
        }
    }

    private Path folder;
    private SaslBroker broker;
    private EmbeddedRegistry registry;
    private Admin admin;

    @BeforeAll
    void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Map<String, String> settings = new HashMap<>(HostedTopicPolicy.BROKER_PROPERTIES);
        settings.put("authorizer.class.name", RecordingAuthorizer.class.getName());
        // The controller's listener has no login.
        settings.put("super.users", "User:admin;User:ANONYMOUS");
        broker = new SaslBroker(folder.resolve("broker"), settings, "run", "console", "ingest", "tail", "replay");
        registry = new EmbeddedRegistry(folder.resolve("schemas.json"), 0);
        admin = broker.asAdmin().admin();
    }

    @BeforeEach
    void forgetDenials() {
        DENIED.clear();
    }

    @AfterAll
    void stop() {
        admin.close();
        registry.close();
        broker.close();
    }

    /** Each command is a user. A row that has a condition counts where {@code conditions} names it. */
    private void grant(String prefix, String... conditions) throws Exception {
        List<AclBinding> rights = new ArrayList<>();
        for (Matcher row = ROW.matcher(Files.readString(Path.of("docs/operations.md"))); row.find(); ) {
            String condition = row.group(1).replaceAll("`\\w+`,? ?", "").strip();
            if (!condition.isEmpty() && !List.of(conditions).contains(condition)) {
                continue;
            }
            ResourceType type = row.group(2).startsWith("Topic")
                    ? ResourceType.TOPIC
                    : row.group(2).startsWith("Group") ? ResourceType.GROUP : ResourceType.TRANSACTIONAL_ID;
            for (String name : quoted(row.group(3), "[^`]+")) {
                var resource = new ResourcePattern(
                        type,
                        name.replace("solvency", prefix).replace("*", ""),
                        name.endsWith("*") ? PatternType.PREFIXED : PatternType.LITERAL);
                for (String user : quoted(row.group(1), "\\w+")) {
                    for (String operation : row.group(4).split(", ", -1)) {
                        rights.add(new AclBinding(
                                resource,
                                new AccessControlEntry(
                                        "User:" + user,
                                        "*",
                                        AclOperation.fromString(operation.replaceAll("(?<=.)([A-Z])", "_$1")),
                                        AclPermissionType.ALLOW)));
                    }
                }
            }
        }
        admin.createAcls(rights).all().get();
        await().until(() ->
                admin.describeAcls(AclBindingFilter.ANY).values().get().containsAll(rights));
    }

    private static List<String> quoted(String cell, String word) {
        return Pattern.compile("`(" + word + ")`")
                .matcher(cell)
                .results()
                .map(each -> each.group(1))
                .toList();
    }

    private Map<String, String> settings(String prefix, String user) throws IOException {
        Map<String, String> settings = JarProcess.settings(
                "REGISTRY_URL", registry.url().toString(), "TOPIC_PREFIX", prefix, "DATA_DIR", prefix + "-" + user);
        settings.putAll(broker.variables(SaslBroker.login(user)));
        return settings;
    }

    private CommandResult command(String prefix, String name, Object... args) throws IOException {
        return CommandResult.of(
                settings(prefix, name),
                Stream.concat(Stream.of(name), Stream.of(args)).toArray());
    }

    /** Files the demo's stories, waits for their alerts, and returns how many there are. */
    private int fileStories(String prefix, JarProcess processor) throws IOException {
        Path stories = DemoFilingsFile.write(folder);
        assertThat(command(prefix, "ingest", stories).code()).isZero();
        List<JsonNode> expected = CommandResult.run("assess", "--alerts", "--format=jsonl", stories)
                .events();
        processor.eventually(() -> assertThat(TestJson.byCompany(
                        command(prefix, "tail", "alerts", "--from-beginning", "--until-end", "--format=jsonl")
                                .events()))
                .isEqualTo(TestJson.byCompany(expected)));
        return expected.size();
    }

    @Test
    void everyCommandWorksOnTopicsMadeBeforehandFromThePrintedList() throws Exception {
        grant("listed", "with `--notify`");
        assertThat(command("listed", "ingest", DemoFilingsFile.write(folder)).err())
                .contains("cannot create the topic listed.filings", "solvency topics");
        for (JsonNode topic : CommandResult.run("topics", "--topic-prefix=listed", "--format=jsonl")
                .events()) {
            Map<String, String> configs = new HashMap<>();
            topic.get("settings")
                    .properties()
                    .forEach(each -> configs.put(each.getKey(), each.getValue().asText()));
            admin.createTopics(List.of(new NewTopic(
                                    topic.get("name").asText(),
                                    topic.get("partitions").asInt(),
                                    (short) 1)
                            .configs(configs)))
                    .all()
                    .get();
        }
        DENIED.clear();
        try (RecordingWebhook webhook = new RecordingWebhook();
                JarProcess processor = new JarProcess(
                        folder,
                        settings("listed", "run"),
                        "run",
                        "--no-console",
                        "--kafka-property=repartition.purge.interval.ms=500");
                JarProcess console = new JarProcess(
                        folder,
                        settings("listed", "console"),
                        "console",
                        "--notify",
                        Files.writeString(
                                        folder.resolve("notify.yml"),
                                        "destinations: {risk: " + webhook.destination()
                                                + "}\nsubscriptions: [{to: risk}]")
                                .toString())) {
            processor.awaitReady();
            console.awaitReady();
            int alerts = fileStories("listed", processor);
            console.eventually(() -> assertThat(webhook.events()).hasSize(alerts));
            console.eventually(() -> assertThat(
                            TestJson.parse(console.get("/api/v1/alerts").body())
                                    .path("total")
                                    .asInt())
                    .isEqualTo(alerts));
            assertDeskAndUploadWork(console);
            assertThat(command("listed", "replay").code()).isZero();
            processor.eventually(
                    () -> assertThat(processor.metric("solvency_lag_records")).isZero());
            assertThat(DENIED).isEmpty();
        }
    }

    private void assertDeskAndUploadWork(JarProcess console) throws Exception {
        String[] json = {"Content-Type", "application/json"};
        var saved = console.call(
                "PUT", "/api/v1/portfolios/loans", "{\"companies\":[{\"company_id\":\"99000011\"}]}", json);
        assertThat(saved.statusCode()).as(saved.body()).isBetween(200, 204);
        assertThat(console.get("/api/v1/portfolios/loans").body()).contains("99000011");
        var filed = console.post(
                "/api/v1/filings",
                Files.readAllLines(DemoFilingsFile.write(folder)).get(0),
                json);
        assertThat(filed.statusCode()).as(filed.body()).isBetween(200, 204);
    }

    @Test
    void aProcessorCreatesWhatAHostedClusterAllowsAndSaysWhatThatCosts() throws Exception {
        grant("strictest", "to create topics");
        try (JarProcess processor = new JarProcess(folder, settings("strictest", "run"), "run", "--no-console")) {
            processor.awaitReady();
            fileStories("strictest", processor);
            assertThat(processor.err())
                    .contains(
                            "refuses compression.type=uncompressed for strictest.alerts",
                            "kafkajs cannot read lz4",
                            "refuses segment.bytes=52428800 for strictest-watch-by-company-repartition");
            assertThat(DENIED).isEmpty();
        }
    }
}
