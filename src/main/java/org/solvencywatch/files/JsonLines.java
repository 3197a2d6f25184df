package org.solvencywatch.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Submission;

/** One filing a line, as plain JSON. A field that filings do not have is refused: it may be a misspelt statement. */
final class JsonLines {
    static final int LINE_LENGTH = 1 << 20;
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            // NaN is let through to the checks, which name the line that holds it.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonLines() {}

    static void read(String name, Reader text, FilingSink sink) throws IOException {
        BoundedLines lines = new BoundedLines(text, LINE_LENGTH);
        for (long number = 1; lines.advance(); number++) {
            String place = name + " line " + number;
            try {
                String line = DecodedText.requireDecoded(lines.current());
                if (!line.isBlank()) {
                    sink.filing(place, filing("the line", parse(line)));
                }
            } catch (Unreadable e) {
                sink.refused(place, e.getMessage());
            }
        }
    }

    private static JsonNode parse(String line) throws Unreadable {
        try {
            // Files joined end to end keep their byte-order marks.
            return JSON.readTree(line.startsWith("\uFEFF") ? line.substring(1) : line);
        } catch (JsonProcessingException e) {
            throw new Unreadable(describe(e));
        }
    }

    static String describe(JsonProcessingException e) {
        String column =
                e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
        return "not JSON" + column + ": "
                + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "");
    }

    static Submission filing(String what, JsonNode json) throws Unreadable {
        Submission.Builder filing = new Submission.Builder();
        for (Map.Entry<String, JsonNode> field : fields(what, json)) {
            String name = field.getKey();
            JsonNode value = field.getValue();
            switch (name) {
                case "company_id" -> filing.companyId(scalar(name, value));
                case "year" -> filing.year(Cells.whole(name, scalar(name, value)));
                case "quarter" -> filing.quarter(Cells.whole(name, scalar(name, value)));
                case "company_name" -> filing.companyName(scalar(name, value));
                case "kved" -> filing.kved(scalar(name, value));
                case "revision" -> filing.revision(Cells.whole(name, scalar(name, value)));
                case "filed_at" -> filing.filedAt(Cells.moment(name, scalar(name, value)));
                case "withdrawn" -> filing.withdrawn(Cells.flag(name, scalar(name, value)));
                case "balance" -> statement(Form.BALANCE, value, filing);
                case "income" -> statement(Form.INCOME, value, filing);
                case "cash_flow" -> statement(Form.CASH_FLOW, value, filing);
                case "facts" -> amounts(name, value, filing.facts());
                default -> throw new Unreadable("a filing has no field " + Excerpt.of(name));
            }
        }
        for (String required : List.of("year", "quarter")) {
            if (!json.hasNonNull(required)) {
                throw new Unreadable(required + " is missing");
            }
        }
        return filing.build();
    }

    private static void statement(Form form, JsonNode json, Submission.Builder filing) throws Unreadable {
        for (Map.Entry<String, JsonNode> column : fields(form.field(), json)) {
            String place = form.field() + "." + column.getKey();
            switch (column.getKey()) {
                case "current" -> amounts(place, column.getValue(), filing.current(form));
                case "comparative" -> amounts(place, column.getValue(), filing.comparative(form));
                default ->
                    throw new Unreadable(form.field() + " has " + Excerpt.of(column.getKey())
                            + "; its columns are current and comparative");
            }
        }
        if (!json.hasNonNull("current")) {
            throw new Unreadable(form.field() + " has no current column");
        }
    }

    private static void amounts(String place, JsonNode json, Map<String, Double> into) throws Unreadable {
        for (Map.Entry<String, JsonNode> line : fields(place, json)) {
            JsonNode amount = line.getValue();
            if (amount.isNumber()) {
                into.put(line.getKey(), amount.doubleValue());
            } else {
                String what = place + " " + Excerpt.of(line.getKey());
                into.put(line.getKey(), Cells.amount(what, scalar(what, amount)).doubleValue());
            }
        }
    }

    /** A null is the same as no field. */
    private static List<Map.Entry<String, JsonNode>> fields(String what, JsonNode json) throws Unreadable {
        if (!json.isObject()) {
            throw new Unreadable(what + " is not a JSON object");
        }
        return json.properties().stream()
                .filter(field -> !field.getValue().isNull())
                .toList();
    }

    private static String scalar(String what, JsonNode json) throws Unreadable {
        if (!json.isValueNode()) {
            throw new Unreadable(what + " is a list or an object, not a single value");
        }
        // An id that became 1.2345678E7 on the way would otherwise pass for another company's.
        return json.isDouble() && Double.isFinite(json.doubleValue())
                ? json.decimalValue().stripTrailingZeros().toPlainString()
                : json.asText();
    }
}
