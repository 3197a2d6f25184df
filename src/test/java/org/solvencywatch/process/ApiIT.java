package org.solvencywatch.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** The API of a running service. The tests go in order, from an empty service to one whose read model is deleted. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ApiIT {
    private Path folder;
    private Path stories;
    private JarProcess service;
    private OpenApiClient api;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        stories = DemoFilingsFile.write(folder);
        service = new JarProcess(folder, JarProcess.settings("UPLOAD_LIMIT", "2"), "run");
        service.awaitReady();
        api = new OpenApiClient(service);
    }

    @AfterAll
    void stop() {
        service.close();
    }

    @Test
    @Order(1)
    void everyListStartsEmpty() throws Exception {
        for (String list : List.of("companies", "inbox", "alerts", "warnings", "rejections", "sectors", "trend")) {
            assertThat(api.get("/" + list, 200).get("items")).isEmpty();
            assertThat(api.get("/" + list + "?standin=CRITICAL", 400)
                            .get("detail")
                            .asText())
                    .contains("standin");
        }
        api.get("/status?x=1", 400);
    }

    @Test
    @Order(2)
    void whatIsPostedComesBackAsAssessGivesIt() throws Exception {
        List<String> sent = Files.readAllLines(stories);
        assertThat(api.faults(
                        "/paths/~1filings/post/requestBody/content/application~1json/schema",
                        TestJson.parse(sent.get(0))))
                .isEmpty();
        assertThat(api.post(String.join("\n", sent), 202).get("published").asInt())
                .isEqualTo(sent.size());
        // Once it says that it has caught up, every result must be there.
        service.eventually(() ->
                assertThat(api.get("/status", 200).get("caught_up").asBoolean()).isTrue());
        int alertsOnceCaughtUp = api.get("/alerts", 200).get("total").asInt();
        assertThat(filingsOnTheTopic()).as("acknowledged before the answer").isEqualTo(sent.size());
        Map<JsonNode, List<JsonNode>> offline = byCompany(
                CommandResult.run("assess", "--format", "jsonl", stories).events());
        List<JsonNode> alerts = CommandResult.run("assess", "--alerts", "--format", "jsonl", stories)
                .events();
        assertThat(alertsOnceCaughtUp).isEqualTo(alerts.size());
        service.eventually(() -> {
            assertThat(all("/alerts?page_size=7").stream()
                            .map(alert -> ((ObjectNode) alert).<JsonNode>without("published_at")))
                    .containsExactlyInAnyOrderElementsOf(alerts);
            for (var company : offline.entrySet()) {
                assertThat(api.get("/companies/" + company.getKey().asText(), 200)
                                .get("assessments"))
                        .containsExactlyElementsOf(company.getValue());
            }
            assertThat(all("/sectors").stream()
                            .mapToInt(sector -> sector.get("companies").asInt())
                            .sum())
                    .isEqualTo(offline.size());
        });
        List<JsonNode> companies = all("/companies?page_size=11");
        assertThat(companies)
                .extracting(each -> each.get("company_id"))
                .containsExactlyInAnyOrderElementsOf(offline.keySet());
        assertThat(companies)
                .allMatch(each -> each.get("priority_12m").asDouble() > 0
                        && each.get("priority_12m").asDouble()
                                < each.get("priority").asDouble())
                .extracting(each -> each.get("priority").asDouble())
                .isSortedAccordingTo(Comparator.reverseOrder());
        List<JsonNode> worst = all("/companies?standing=supercritical&page_size=2");
        assertThat(worst)
                .isNotEmpty()
                .isEqualTo(companies.stream()
                        .filter(each -> each.get("standing").asText().equals("SUPERCRITICAL"))
                        .toList());
        JsonNode trend = api.get("/trend", 200).get("items");
        assertThat(trend.get(trend.size() - 1)
                        .at("/by_standing/SUPERCRITICAL/companies")
                        .asInt())
                .isEqualTo(worst.size());
        assertThat(all("/inbox?standing=SUPERCRITICAL&page_size=2").stream()
                        .map(row -> ((ObjectNode) row).<JsonNode>without("change")))
                .isEqualTo(worst);
        assertThat(service.get("/inbox.csv?standing=SUPERCRITICAL").body().lines())
                .hasSize(1 + worst.size());
        assertThat(service.get("/alerts.csv").body().lines()).hasSize(1 + alerts.size());
        assertThat(service.get("/warnings.csv").body().lines())
                .hasSize(1 + api.get("/warnings", 200).get("total").asInt());
        assertThat(all("/alerts?kind=ESCALATED"))
                .isNotEmpty()
                .allMatch(alert -> alert.get("kind").asText().equals("ESCALATED"));
        assertThat(all("/warnings?company=" + worst.get(0).get("company_id").asText()))
                .isNotEmpty()
                .extracting(each -> each.get("sequence").asInt())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    @Order(3)
    void aBadFilingIsNamedAndTheRestGoesOn() throws Exception {
        String good = "{\"company_id\": \"7\",\n \"year\": 2025, \"quarter\": 1, \"facts\": {\"stoppage\": 1}}";
        JsonNode some = api.post("[" + good + ",\n" + good.replace("\"quarter\": 1", "\"quarter\": 5") + "]", 207);
        assertThat(TestJson.fields(some.get("remarks").valueStream().toList(), "kind", "place", "message"))
                .containsExactly("REFUSED the body line 3, filing 2 quarter is 5, not 1 to 4");
        assertThat(api.post("", 422).get("detail").asText()).contains("empty");
        service.eventually(() ->
                assertThat(api.get("/companies/7", 200).get("level").asText()).isEqualTo("UNKNOWN"));
        assertThat(service.get("/companies/7").body()).contains("There is no balance sheet");
        assertThat(api.get("/companies?codes=7,8", 200).get("missing_codes")).hasToString("[\"00000008\"]");
        api.get("/companies/8", 404);
        for (String wrong : List.of("page=0", "page_size=1001", "period=0000Q1", "level=BAD", "codes=%3Cb%3E")) {
            api.get("/companies?" + wrong, 400);
        }
        for (HttpResponse<String> lost : List.of(service.get("/api/v1/nothing"), service.get("/api/v1/filings"))) {
            assertThat(lost.headers().firstValue("Content-Type")).contains("application/problem+json");
            assertThat(TestJson.parse(lost.body()).get("status").asInt())
                    .isEqualTo(lost.statusCode())
                    .isIn(404, 405);
        }
    }

    @Test
    @Order(4)
    void anUploadThatIsTooLargeOrFromAnotherSitePublishesNothing() throws Exception {
        long before = filingsOnTheTopic();
        String filing = Files.readAllLines(stories).get(0) + "\n";
        api.post(filing, 403, "Origin", "http://other.example");
        api.post(filing, 403, "Origin", "null");
        api.post(filing, 403, "Sec-Fetch-Site", "same-site", "Origin", "http://127.0.0.1:1");
        String large = filing + " ".repeat(2 << 20);
        String form = "--b\r\nContent-Disposition: form-data; name=\"files\"; filename=\"f\"\r\n\r\n" + large
                + "\r\n--b--\r\n";
        assertThat(statusOf("POST /api/v1/filings", "Host: localhost\r\nContent-Length: " + large.length(), ""))
                .isEqualTo(413);
        for (String body : List.of(large, form)) {
            String type = body.equals(form) ? "multipart/form-data; boundary=b" : "text/plain";
            String chunk = Integer.toHexString(body.getBytes(UTF_8).length) + "\r\n" + body + "\r\n0\r\n\r\n";
            assertThat(statusOf(
                            "POST /api/v1/filings",
                            "Host: localhost\r\nTransfer-Encoding: chunked\r\nContent-Type: " + type,
                            chunk))
                    .isEqualTo(413);
        }
        assertThat(filingsOnTheTopic()).isEqualTo(before);
        assertThat(statusOf("GET /api/v1/companies", "Host: rebound.example", ""))
                .isEqualTo(403);
        assertThat(statusOf("GET /metrics", "Host: scraper.example", "")).isEqualTo(200);
    }

    @Test
    @Order(5)
    void rejectionsAreListedAndAnAbortedAlertIsNot() throws Exception {
        int alerts = api.get("/alerts", 200).get("total").asInt();
        ConsumerRecord<byte[], byte[]> alert;
        try (CommittedConsumer consumer = new CommittedConsumer(cluster(Map.of()), Topic.ALERTS, true)) {
            alert = Stream.generate(consumer::poll)
                    .filter(some -> !some.isEmpty())
                    .findFirst()
                    .orElseThrow()
                    .iterator()
                    .next();
        }
        try (var producer = cluster(Map.of("transactional.id", "test")).producer()) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(alert.topic(), alert.key(), alert.value()))
                    .get();
            producer.abortTransaction();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>("solvency.filings", "<b>key".getBytes(UTF_8), new byte[] {1}))
                    .get();
            producer.commitTransaction();
        }
        service.eventually(() -> assertThat(TestJson.fields(all("/rejections?reason=NOT_AVRO"), "key"))
                .containsExactly("<b>key"));
        assertThat(Jsoup.parse(service.get("/rejected").body())
                        .select("main td")
                        .text())
                .contains("Not Avro", "<b>key", "zero byte");
        assertThat(Jsoup.parse(service.get("/rejected?lang=uk").body())
                        .select("main td[lang=uk]")
                        .text())
                .isNotBlank()
                .doesNotContain("zero byte");
        assertThat(api.get("/alerts", 200).get("total").asInt()).isEqualTo(alerts);
    }

    @Test
    @Order(5)
    void anAbortedFilingLeavesNoBacklog() throws Exception {
        try (var producer = cluster(Map.of("transactional.id", "aborts")).producer()) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>("solvency.filings", new byte[] {1}))
                    .get();
            JsonNode open = api.get("/status", 200);
            assertThat(open.get("caught_up").asBoolean()).isFalse();
            assertThat(open.at("/filings/waiting").asInt()).isPositive();
            producer.abortTransaction();
        }
        service.eventually(() -> {
            assertThat(api.get("/status", 200).get("caught_up").asBoolean()).isTrue();
            assertThat(service.metric("solvency_lag_records.*")).isZero();
        });
    }

    @Test
    @Order(4)
    void aDryRunSendsNothingAndAWithdrawalOutranksFactsOfAHigherRevision() throws Exception {
        String filing = """
                {"company_id": "9", "year": 2025, "quarter": 1, "filed_at": "2025-04-10T00:00:00Z", "balance": {"current": {"1695": 5}}}
                """;
        String facts = """
                {"company_id": "9", "year": 2025, "quarter": 1, "revision": 2, "facts": {"stoppage": 1}}""";
        long before = filingsOnTheTopic();
        assertThat(api.send("post", "/filings?dry_run=true", filing, 200)
                        .at("/reports/0/level")
                        .asText())
                .isEqualTo("CURRENT");
        assertThat(filingsOnTheTopic()).isEqualTo(before);
        api.post(filing + facts, 202);
        service.eventually(() -> assertThat(api.get("/companies/9", 200).at("/assessments/0/facts"))
                .hasSize(1));

        String withdrawal = "{\"company_id\": \"9\", \"period\": \"2025Q1\", \"reason\": \"A wrong code\"}";
        // On a slow machine one call can give up waiting before it has seen that the facts outrank it.
        service.eventually(() -> {
            if (service.get("/api/v1/companies/9").statusCode() == 200) {
                api.send("post", "/withdrawals", withdrawal, 200);
            }
            api.get("/companies/9", 404);
        });
        api.send("post", "/withdrawals", withdrawal, 404);
        assertThat(api.get("/cases/9", 200).at("/history/0/withdrawn_period").asText())
                .isEqualTo("2025Q1");
        assertThat(service.get("/companies/9").headers().firstValue("Location")).contains("/case?company=00000009");
        assertThat(api.post(filing, 202).at("/remarks/0/message").asText()).contains("no effect", "as revision 10");
        api.post(filing.replace("{\"company_id", "{\"revision\": 11, \"company_id"), 202);
        service.eventually(() -> api.get("/companies/9", 200));
    }

    @Test
    @Order(6)
    void aPortfolioOfEveryoneChangesNoTotalAndItsCasesKeepTheirText() throws Exception {
        List<String> codes = TestJson.fields(all("/companies"), "company_id");
        assertThat(api.send("put", "/portfolios/all", String.join("\n", codes) + "\n?", 207)
                        .at("/remarks/0/place")
                        .asText())
                .isEqualTo("the body line " + (codes.size() + 1));
        for (String list : List.of("/sectors", "/alerts", "/warnings", "/inbox")) {
            assertThat(all(list + "?portfolio=all")).isNotEmpty().isEqualTo(all(list));
        }
        assertThat(all("/rejections?portfolio=all"))
                .hasSizeLessThan(all("/rejections").size());
        api.send(
                "put",
                "/portfolios/one",
                "{\"companies\": [{\"company_id\": \"" + codes.get(0) + "\", \"exposure\": 100}]}",
                200);
        api.send("put", "/portfolios/one", api.get("/portfolios/one", 200).toString(), 200);
        api.send(
                "put",
                "/portfolios/one",
                service.get("/portfolios/one/borrowers.csv").body(),
                200);
        assertThat(api.get("/companies?portfolio=one", 200)
                        .at("/items/0/exposure")
                        .asDouble())
                .isEqualTo(100);
        api.send("put", "/portfolios/one", "", 422);

        String path = "/cases/" + codes.get(0);
        api.send("post", path, "{\"status\": \"MONITORING\", \"assignee\": \"@team\", \"note\": \"=1+1\"}", 200);
        api.send("post", path, "{}", 400);
        assertThat(api.get(path, 200).at("/history/0/actor").asText()).isEqualTo("local");
        assertThat(api.get("/cases?portfolio=one", 200).at("/items/0/last_note").asText())
                .isEqualTo("=1+1");
        for (String export :
                List.of("/cases.csv?", "/watchlist.csv?portfolio=one&sort=exposure", "/inbox.csv?status=all")) {
            assertThat(service.get(export).body()).as(export).contains(",MONITORING,'@team,'=1+1");
            assertThat(service.get(export.replace(".csv", ".xlsx")).statusCode())
                    .isEqualTo(200);
        }
        assertThat(service.command("tail", "actions", "--from-beginning", "--until-end")
                        .out())
                .contains(
                        "local  00000009  withdrew the report for 2025Q1: A wrong code",
                        "local  saved the portfolio all",
                        "Monitoring; Assigned to @team; note: =1+1");

        assertPlansAndShocksAreAsDescribed(codes.size());

        api.send("delete", "/portfolios/all", "", 204);
        api.send("delete", "/portfolios/all", "", 404);
        assertThat(TestJson.fields(all("/portfolios"), "name")).containsExactly("one");
        for (String wrong : List.of("/portfolios?x=1", "/portfolios/one?x=1", "/cases?x=1", path + "?x=1")) {
            api.get(wrong, 400);
        }
    }

    private void assertPlansAndShocksAreAsDescribed(int companies) throws Exception {
        JsonNode critical = api.get("/companies?standing=SUPERCRITICAL&sort=liabilities", 200)
                .at("/items/0");
        String code = critical.get("company_id").asText();
        String steps = "\"steps\": [{\"new_equity\": {\"amount\": " + critical.get("new_equity")
                + "}}, {\"division\": {\"shares\": [1e-1, 0.9]}}]";
        TestJson.assertHolds(
                api.send("post", "/what-if", "{\"company_id\": \"" + code + "\", " + steps + "}", 200),
                "before/standing=SUPERCRITICAL before/way_out/new_equity=" + critical.get("new_equity"));
        api.send("post", "/what-if", "{\"company_id\": \"404\", " + steps + "}", 404);
        assertThat(api.send("post", "/cases/" + code, "{\"plan\": {" + steps + "}}", 200)
                        .findValues("plan"))
                .anyMatch(plan -> plan.has("steps"));

        // A run can end before its first reply, so they are started until one has not.
        service.eventually(() -> api.get("/portfolios/all/shock?sales_fall=0.9", 202));
        service.eventually(() -> {
            JsonNode done = api.get("/portfolios/all/shock?sales_fall=0.9&variable_costs=0&run=1", 200);
            assertThat(done.get("done").asInt()).isEqualTo(companies);
            assertThat(done.get("items")).isNotEmpty();
        });
        api.get("/portfolios/all/shock?sales_fall=9", 400);
    }

    @Test
    @Order(7)
    void aReadModelThatIsDeletedRebuildsTheSame() throws Exception {
        List<String> lists = List.of(
                "/companies", "/inbox", "/alerts", "/warnings", "/sectors", "/rejections", "/cases", "/portfolios");
        Map<String, List<JsonNode>> before = new HashMap<>();
        for (String list : lists) {
            before.put(list, all(list));
        }
        Files.delete(folder.resolve("solvency-data/view/view.db"));
        service.eventually(() -> assertThat(service.err())
                .containsSubsequence("because it was deleted", "catching up: 0%", "has caught up"));
        service.eventually(() ->
                assertThat(api.get("/status", 200).get("caught_up").asBoolean()).isTrue());
        for (String list : lists) {
            assertThat(all(list)).isNotEmpty().isEqualTo(before.get(list));
        }
    }

    @Test
    @Order(8)
    void everyDescribedReplyHasBeenSeenAndTheCheckCanFail() throws Exception {
        api.get("/openapi.json", 200);
        List<String> described = new ArrayList<>();
        api.description
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(method -> method.getValue()
                                .get("responses")
                                .fieldNames()
                                .forEachRemaining(status ->
                                        described.add(method.getKey() + " " + path.getKey() + " " + status))));
        // It fails only without a token, which ConsoleIT tries.
        described.remove("get /openapi.json default");
        assertThat(api.exercised).containsExactlyInAnyOrderElementsOf(described);

        ObjectNode company = (ObjectNode) api.get("/companies", 200).at("/items/0");
        assertThat(api.faults("/components/schemas/Listing", company)).isEmpty();
        for (JsonNode wrong : List.of(
                company.deepCopy().put("extra", 1),
                company.deepCopy().put("kp", "1"),
                company.deepCopy().<JsonNode>without("kz"))) {
            assertThat(api.faults("/components/schemas/Listing", wrong)).isNotEmpty();
        }
    }

    private List<JsonNode> all(String first) throws Exception {
        List<JsonNode> items = new ArrayList<>();
        for (String path = first; path != null; ) {
            JsonNode page = api.get(path, 200);
            page.get("items").forEach(items::add);
            path = page.get("next").isNull() ? null : page.get("next").asText().substring("/api/v1".length());
        }
        return items;
    }

    private static Map<JsonNode, List<JsonNode>> byCompany(List<JsonNode> events) {
        return events.stream().collect(Collectors.groupingBy(event -> event.get("company_id")));
    }

    private KafkaCluster cluster(Map<String, String> properties) {
        return new KafkaCluster(service.address("KAFKA"), "solvency", properties);
    }

    private long filingsOnTheTopic() {
        long count = 0;
        try (CommittedConsumer filings = new CommittedConsumer(cluster(Map.of()), Topic.FILINGS, true)) {
            while (!filings.hasCaughtUp()) {
                count += filings.poll().count();
            }
        }
        return count;
    }

    /** By hand, because Java's client will not set these headers, nor read an answer that comes early. */
    private int statusOf(String request, String headers, String body) throws IOException {
        try (Socket socket =
                new Socket(LoopbackPorts.ADDRESS, URI.create(service.url("")).getPort())) {
            socket.setSoTimeout((int) JarProcess.PATIENCE.toMillis());
            socket.getOutputStream().write((request + " HTTP/1.1\r\n" + headers + "\r\n\r\n" + body).getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }
}
