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
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Parses one filing from a JSON object. An unknown field is refused: it may be a misspelt statement. */
final class JsonFilingParser {
    private final FileNotation notation;
    private final RawFiling.Builder filing = new RawFiling.Builder();

    private JsonFilingParser(FileNotation notation) {
        this.notation = notation;
    }

    static RawFiling read(Text what, JsonNode json, ReadOptions options) throws UnreadableException {
        Map<String, JsonNode> fields = named(what, json);
        List<String> spelledAmounts = new ArrayList<>();
        fields.values().stream().filter(JsonNode::isObject).forEach(value -> addTexts(value, spelledAmounts));
        JsonFilingParser reader = new JsonFilingParser(FileNotation.ofDocument(spelledAmounts, options));
        for (Map.Entry<String, JsonNode> field : fields.entrySet()) {
            reader.field(field.getKey(), field.getValue());
        }
        for (String required : List.of("year", "quarter")) {
            if (!fields.containsKey(required)) {
                throw new UnreadableException("{} is missing", "бракує поля {}", PlaceText.name(required));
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
        Text what = PlaceText.field(name);
        switch (name) {
            case "company_id" -> filing.companyId(CellParser.companyId(what, scalar(what, value)));
            case "year" -> filing.year(CellParser.whole(what, scalar(what, value)));
            case "quarter" -> filing.quarter(PeriodParser.quarter(what, scalar(what, value)));
            case "company_name" -> filing.companyName(scalar(what, value));
            case "kved" -> filing.kved(scalar(what, value));
            case "revision" -> filing.revision(CellParser.whole(what, scalar(what, value)));
            case "filed_at" -> filing.filedAt(DateParser.moment(what, scalar(what, value), null));
            case "withdrawn" -> filing.withdrawn(CellParser.flag(what, scalar(what, value)));
            case "balance" -> statement(Form.BALANCE, value);
            case "income" -> statement(Form.INCOME, value);
            case "cash_flow" -> statement(Form.CASH_FLOW, value);
            case "facts" -> amounts(name, value, filing.facts());
            default ->
                throw new UnreadableException(
                        "a filing has no field {}", "у звіті не передбачено поля {}", SafeText.quote(name));
        }
    }

    private void statement(Form form, JsonNode json) throws UnreadableException {
        Text what = PlaceText.field(form.field());
        Map<String, JsonNode> columns = named(what, json);
        for (Map.Entry<String, JsonNode> column : columns.entrySet()) {
            String place = form.field() + "." + column.getKey();
            switch (column.getKey()) {
                case "current" -> amounts(place, column.getValue(), filing.current(form));
                case "comparative" -> amounts(place, column.getValue(), filing.comparative(form));
                default ->
                    throw new UnreadableException(
                            "{} has {}; its columns are current and comparative",
                            "{} містить {}, а може містити лише «current» і «comparative»",
                            what,
                            SafeText.quote(column.getKey()));
            }
        }
        if (!columns.containsKey("current")) {
            throw new UnreadableException("{} has no current column", "{} не містить звітної графи «current»", what);
        }
    }

    private void amounts(String place, JsonNode json, Map<String, Double> into) throws UnreadableException {
        requireObject(PlaceText.field(place), json);
        for (Map.Entry<String, JsonNode> line : json.properties()) {
            JsonNode amount = line.getValue();
            if (amount.isNumber()) {
                into.put(line.getKey(), amount.doubleValue());
            } else if (!amount.isNull()) {
                Text what = Text.of("{} {}", "{}, ключ {}", PlaceText.field(place), SafeText.quote(line.getKey()));
                if (!CellParser.isBlank(scalar(what, amount))) {
                    into.put(
                            line.getKey(),
                            notation.amount(what, scalar(what, amount)).doubleValue());
                }
            }
        }
    }

    /** An object's fields by lower-case name, without the null ones. */
    private static Map<String, JsonNode> named(Text what, JsonNode json) throws UnreadableException {
        requireObject(what, json);
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            String name = CellParser.stripped(field.getKey()).toLowerCase(Locale.ROOT);
            if (!field.getValue().isNull() && fields.put(name, field.getValue()) != null) {
                throw new UnreadableException("{} has {} twice", "{} містить {} двічі", what, SafeText.quote(name));
            }
        }
        return fields;
    }

    private static void requireObject(Text what, JsonNode json) throws UnreadableException {
        if (!json.isObject()) {
            throw new UnreadableException("{} is not a JSON object", "{} не є об’єктом JSON", what);
        }
    }

    private static String scalar(Text what, JsonNode json) throws UnreadableException {
        if (!json.isValueNode()) {
            throw new UnreadableException(
                    "{} is a list or an object, not a single value",
                    "{}: вказано список або об’єкт, а має бути одне значення",
                    what);
        }
        return text(json);
    }

    static String text(JsonNode json) {
        // Without an exponent, or an id that became 1.2345678E7 would be read as another company's.
        return json.isDouble() && Double.isFinite(json.doubleValue())
                ? json.decimalValue().stripTrailingZeros().toPlainString()
                : CellParser.stripped(json.asText());
    }
}
