package org.solvencywatch.web.whatif;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.valuation.plan.Instrument;
import org.solvencywatch.valuation.plan.StepField;
import org.solvencywatch.web.shared.RequestParams;

/** One step of a plan as a form holds it: the typed text by key. A percentage is typed without its sign. */
public record FormStep(Instrument instrument, Map<String, String> values) {
    private static final Pattern BALANCE_ITEMS = Pattern.compile("\\s*[;\\r\\n]+\\s*|\\s+(?=[0-9]{4}\\s*[=:])");

    /** Each field's parameter is its key after the prefix. */
    public static FormStep of(Instrument instrument, RequestParams params, String prefix) {
        return of(instrument, field -> params.text(prefix + field.key()));
    }

    /** From the map under an instrument's key in a plan file. */
    static FormStep of(Instrument instrument, JsonNode step) {
        Map<String, JsonNode> given = new HashMap<>();
        step.properties().forEach(entry -> given.put(YamlField.normal(entry.getKey()), entry.getValue()));
        return of(instrument, field -> {
            JsonNode value = given.get(field.key());
            return value == null || value.isNull() ? "" : typed(field, value);
        });
    }

    private static FormStep of(Instrument instrument, Function<StepField, String> text) {
        Map<String, String> values = new LinkedHashMap<>();
        instrument.fields().forEach(field -> values.put(field.key(), text.apply(field)));
        values.values().removeIf(String::isEmpty);
        return new FormStep(instrument, values);
    }

    private static String typed(StepField field, JsonNode value) {
        return switch (field.kind()) {
            case PERCENT -> asPercent(value);
            case PERCENTS -> value.valueStream().map(FormStep::asPercent).collect(joining(" "));
            case BALANCE ->
                value.propertyStream()
                        .filter(line -> !line.getValue().isNull())
                        .map(line -> line.getKey() + "=" + PlanRequest.scalar(line.getValue()))
                        .collect(joining("; "));
            case AMOUNT, DEBT_LINE, CURRENT_DEBT_LINE, ASSET_LINE, WORD -> PlanRequest.scalar(value);
        };
    }

    /** A plan file can also give 20% as 0.2. */
    private static String asPercent(JsonNode value) {
        String text = PlanRequest.scalar(value);
        return text.matches("[-+]?[0-9]+([.,][0-9]+)?([eE][-+]?[0-9]{1,2})?")
                ? new BigDecimal(text.replace(',', '.')).movePointRight(2).toPlainString()
                : text.replaceFirst("\\h*%$", "");
    }

    public String valueOf(StepField field) {
        return values.getOrDefault(field.key(), "");
    }

    /** A menu always has a value, so it does not count. */
    public boolean isBlank() {
        return instrument.fields().stream()
                .allMatch(field -> !field.lines().isEmpty() || valueOf(field).isEmpty());
    }

    /** The map under its instrument's key in a plan file. */
    ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (StepField field : instrument.fields()) {
            String text = valueOf(field);
            if (!text.isEmpty()) {
                json.set(
                        field.key(),
                        switch (field.kind()) {
                            case PERCENT -> withSign(text);
                            case PERCENTS ->
                                json.arrayNode()
                                        .addAll(Pattern.compile("(?:[;:/%\\s]|,\\s)+")
                                                .splitAsStream(text)
                                                .map(FormStep::withSign)
                                                .toList());
                            case BALANCE -> balance(text);
                            case AMOUNT, DEBT_LINE, CURRENT_DEBT_LINE, ASSET_LINE, WORD -> json.textNode(text);
                        });
            }
        }
        return json;
    }

    private static JsonNode withSign(String percent) {
        return JsonNodeFactory.instance.textNode(percent.endsWith("%") ? percent : percent + "%");
    }

    private static JsonNode balance(String text) {
        ObjectNode lines = JsonNodeFactory.instance.objectNode();
        BALANCE_ITEMS.splitAsStream(text).filter(item -> !item.isEmpty()).forEach(item -> {
            String[] parts = item.split("\\s*[=:\\t]\\s*", 2);
            String amount = parts.length == 2 ? parts[1] : "";
            // Both amounts of a repeated line are kept, so that it is refused and neither is dropped.
            lines.put(parts[0], lines.has(parts[0]) ? lines.path(parts[0]).asText() + "; " + amount : amount);
        });
        return lines;
    }

    /** A fault under the field's label. {@code path} is the rest of the key's path, below the instrument. */
    Text explain(List<String> path, Text problem) {
        Stream<Text> label = instrument.fields().stream()
                .filter(field -> !path.isEmpty() && field.key().equals(path.get(0)))
                .map(field -> Text.plain("{}{}", field.label(), path.size() > 1 ? ", " + path.get(1) : ""));
        return Text.plain(
                "{}.",
                Text.join(": ", Stream.concat(label, Stream.of(problem)).toList())
                        .capitalised());
    }
}
