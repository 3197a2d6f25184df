package org.solvencywatch.testing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

public final class TestJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private TestJson() {}

    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<JsonNode> lines(String text) {
        return text.lines().map(TestJson::parse).toList();
    }

    /** The named fields of each event, with spaces between. */
    public static List<String> fields(Collection<JsonNode> events, String... names) {
        return events.stream()
                .map(event ->
                        Stream.of(names).map(name -> event.path(name).asText()).collect(joining(" ")))
                .toList();
    }

    /** Each company's events, in their order. */
    public static Map<String, List<JsonNode>> byCompany(Collection<JsonNode> events) {
        return events.stream()
                .collect(groupingBy(event -> event.get("company_id").asText()));
    }

    /** What compaction would leave of the assessments topic. */
    public static Collection<JsonNode> compacted(List<JsonNode> assessments) {
        Map<String, JsonNode> latest = new TreeMap<>();
        assessments.forEach(event -> latest.put(
                event.get("company_id").asText() + "/" + event.get("period").asText(), event));
        latest.values().removeIf(event -> event.has("withdrawn"));
        return latest.values();
    }

    /** Checks pairs such as {@code plan/npv=191.786}. A number is held to three decimals. */
    public static void assertHolds(JsonNode json, String pairs) {
        for (String pair : pairs.split(" +", -1)) {
            String[] parts = pair.split("=", -1);
            JsonNode actual = json.at("/" + parts[0]);
            if (actual.isNumber()) {
                assertThat(actual.asDouble()).as(pair).isCloseTo(Double.parseDouble(parts[1]), within(0.0005));
            } else {
                assertThat(actual.asText()).as(pair).isEqualTo(parts[1]);
            }
        }
    }
}
