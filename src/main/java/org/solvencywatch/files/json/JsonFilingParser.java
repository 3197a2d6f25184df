package org.solvencywatch.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.DateParser;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;

/** Parses one filing from a JSON object. An unknown field is refused: it may be a misspelt statement. */
final class JsonFilingParser {
    private final FileNotation notation;
    private final RawFiling.Builder filing = new RawFiling.Builder();

    private JsonFilingParser(FileNotation notation) {
        this.notation = notation;
    }

    static RawFiling read(String what, JsonNode json, ReadOptions options) throws UnreadableException {
        Map<String, JsonNode> fields = named(what, json);
        List<String> spelledAmounts = new ArrayList<>();
        fields.values().stream().filter(JsonNode::isObject).forEach(value -> addTexts(value, spelledAmounts));
        JsonFilingParser reader = new JsonFilingParser(FileNotation.ofDocument(spelledAmounts, options.decimal()));
        for (Map.Entry<String, JsonNode> field : fields.entrySet()) {
            reader.field(field.getKey(), field.getValue());
        }
        for (String required : List.of("year", "quarter")) {
            if (!fields.containsKey(required)) {
                throw new UnreadableException(required + " is missing");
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

    private void field(String name, JsonNode value) throws UnreadableException {
        switch (name) {
            case "company_id" -> filing.companyId(CellParser.companyId(name, scalar(name, value)));
            case "year" -> filing.year(CellParser.whole(name, scalar(name, value)));
            case "quarter" -> filing.quarter(PeriodParser.quarter(name, scalar(name, value)));
            case "company_name" -> filing.companyName(scalar(name, value));
            case "kved" -> filing.kved(scalar(name, value));
            case "revision" -> filing.revision(CellParser.whole(name, scalar(name, value)));
            case "filed_at" -> filing.filedAt(DateParser.moment(name, scalar(name, value), null));
            case "withdrawn" -> filing.withdrawn(CellParser.flag(name, scalar(name, value)));
            case "balance" -> statement(Form.BALANCE, value);
            case "income" -> statement(Form.INCOME, value);
            case "cash_flow" -> statement(Form.CASH_FLOW, value);
            case "facts" -> amounts(name, value, filing.facts());
            default -> throw new UnreadableException("a filing has no field " + SafeText.quote(name));
        }
    }

    private void statement(Form form, JsonNode json) throws UnreadableException {
        Map<String, JsonNode> columns = named(form.field(), json);
        for (Map.Entry<String, JsonNode> column : columns.entrySet()) {
            String place = form.field() + "." + column.getKey();
            switch (column.getKey()) {
                case "current" -> amounts(place, column.getValue(), filing.current(form));
                case "comparative" -> amounts(place, column.getValue(), filing.comparative(form));
                default ->
                    throw new UnreadableException(form.field() + " has " + SafeText.quote(column.getKey())
                            + "; its columns are current and comparative");
            }
        }
        if (!columns.containsKey("current")) {
            throw new UnreadableException(form.field() + " has no current column");
        }
    }

    private void amounts(String place, JsonNode json, Map<String, Double> into) throws UnreadableException {
        requireObject(place, json);
        for (Map.Entry<String, JsonNode> line : json.properties()) {
            JsonNode amount = line.getValue();
            if (amount.isNumber()) {
                into.put(line.getKey(), amount.doubleValue());
            } else if (!amount.isNull()) {
                String what = place + " " + SafeText.quote(line.getKey());
                if (!CellParser.isBlank(scalar(what, amount))) {
                    into.put(
                            line.getKey(),
                            notation.amount(what, scalar(what, amount)).doubleValue());
                }
            }
        }
    }

    /** An object's fields by lower-case name, without the null ones. */
    private static Map<String, JsonNode> named(String what, JsonNode json) throws UnreadableException {
        requireObject(what, json);
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            String name = CellParser.stripped(field.getKey()).toLowerCase(Locale.ROOT);
            if (!field.getValue().isNull() && fields.put(name, field.getValue()) != null) {
                throw new UnreadableException(what + " has " + SafeText.quote(name) + " twice");
            }
        }
        return fields;
    }

    private static void requireObject(String what, JsonNode json) throws UnreadableException {
        if (!json.isObject()) {
            throw new UnreadableException(what + " is not a JSON object");
        }
    }

    private static String scalar(String what, JsonNode json) throws UnreadableException {
        if (!json.isValueNode()) {
            throw new UnreadableException(what + " is a list or an object, not a single value");
        }
        // Without an exponent, or an id that became 1.2345678E7 would be read as another company's.
        return json.isDouble() && Double.isFinite(json.doubleValue())
                ? json.decimalValue().stripTrailingZeros().toPlainString()
                : CellParser.stripped(json.asText());
    }
}
