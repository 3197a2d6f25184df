package org.solvencywatch.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Submission;

/** A filing as a JSON object. A field that filings do not have is refused: it may be a misspelt statement. */
final class JsonFiling {
    private final Notation notation;
    private final Submission.Builder filing = new Submission.Builder();

    private JsonFiling(Notation notation) {
        this.notation = notation;
    }

    static Submission read(String what, JsonNode json, Hints hints) throws Unreadable {
        Map<String, JsonNode> fields = named(what, json);
        List<String> spelledAmounts = new ArrayList<>();
        fields.values().stream().filter(JsonNode::isObject).forEach(value -> addTexts(value, spelledAmounts));
        JsonFiling reader = new JsonFiling(Notation.ofDocument(spelledAmounts, hints.decimal()));
        for (Map.Entry<String, JsonNode> field : fields.entrySet()) {
            reader.field(field.getKey(), field.getValue());
        }
        for (String required : List.of("year", "quarter")) {
            if (!fields.containsKey(required)) {
                throw new Unreadable(required + " is missing");
            }
        }
        return reader.filing.build();
    }

    private static void addTexts(JsonNode json, List<String> texts) {
        if (json.isTextual()) {
            texts.add(json.asText());
        }
        json.forEach(child -> addTexts(child, texts));
    }

    private void field(String name, JsonNode value) throws Unreadable {
        switch (name) {
            case "company_id" -> filing.companyId(Cells.companyId(name, scalar(name, value)));
            case "year" -> filing.year(Cells.whole(name, scalar(name, value)));
            case "quarter" -> filing.quarter(Periods.quarter(name, scalar(name, value)));
            case "company_name" -> filing.companyName(scalar(name, value));
            case "kved" -> filing.kved(scalar(name, value));
            case "revision" -> filing.revision(Cells.whole(name, scalar(name, value)));
            case "filed_at" -> filing.filedAt(Dates.moment(name, scalar(name, value), null));
            case "withdrawn" -> filing.withdrawn(Cells.flag(name, scalar(name, value)));
            case "balance" -> statement(Form.BALANCE, value);
            case "income" -> statement(Form.INCOME, value);
            case "cash_flow" -> statement(Form.CASH_FLOW, value);
            case "facts" -> amounts(name, value, filing.facts());
            default -> throw new Unreadable("a filing has no field " + Excerpt.of(name));
        }
    }

    private void statement(Form form, JsonNode json) throws Unreadable {
        Map<String, JsonNode> columns = named(form.field(), json);
        for (Map.Entry<String, JsonNode> column : columns.entrySet()) {
            String place = form.field() + "." + column.getKey();
            switch (column.getKey()) {
                case "current" -> amounts(place, column.getValue(), filing.current(form));
                case "comparative" -> amounts(place, column.getValue(), filing.comparative(form));
                default ->
                    throw new Unreadable(form.field() + " has " + Excerpt.of(column.getKey())
                            + "; its columns are current and comparative");
            }
        }
        if (!columns.containsKey("current")) {
            throw new Unreadable(form.field() + " has no current column");
        }
    }

    private void amounts(String place, JsonNode json, Map<String, Double> into) throws Unreadable {
        requireObject(place, json);
        for (Map.Entry<String, JsonNode> line : json.properties()) {
            JsonNode amount = line.getValue();
            if (amount.isNumber()) {
                into.put(line.getKey(), amount.doubleValue());
            } else if (!amount.isNull()) {
                String what = place + " " + Excerpt.of(line.getKey());
                if (!Cells.isBlank(scalar(what, amount))) {
                    into.put(
                            line.getKey(),
                            notation.amount(what, scalar(what, amount)).doubleValue());
                }
            }
        }
    }

    /** By name in small letters. A null is the same as no field. */
    private static Map<String, JsonNode> named(String what, JsonNode json) throws Unreadable {
        requireObject(what, json);
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            String name = Cells.stripped(field.getKey()).toLowerCase(Locale.ROOT);
            if (!field.getValue().isNull() && fields.put(name, field.getValue()) != null) {
                throw new Unreadable(what + " has " + Excerpt.of(name) + " twice");
            }
        }
        return fields;
    }

    private static void requireObject(String what, JsonNode json) throws Unreadable {
        if (!json.isObject()) {
            throw new Unreadable(what + " is not a JSON object");
        }
    }

    private static String scalar(String what, JsonNode json) throws Unreadable {
        if (!json.isValueNode()) {
            throw new Unreadable(what + " is a list or an object, not a single value");
        }
        // An id that became 1.2345678E7 on the way would otherwise pass for another company's.
        return json.isDouble() && Double.isFinite(json.doubleValue())
                ? json.decimalValue().stripTrailingZeros().toPlainString()
                : Cells.stripped(json.asText());
    }
}
