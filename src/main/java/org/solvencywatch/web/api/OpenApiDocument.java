package org.solvencywatch.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.valuation.plan.Instrument;
import org.solvencywatch.web.list.WatchlistRequest;
import org.solvencywatch.web.shared.StaticAssets;
import org.solvencywatch.web.upload.PreviewWarning;
import org.solvencywatch.wire.Topic;

/** Builds the OpenAPI document: {@code openapi.yaml}, plus schemas generated from the Avro ones and the enums. */
record OpenApiDocument(ObjectNode schemas) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    static JsonNode describe() {
        ObjectNode document = new ObjectMapper()
                .valueToTree(new Load(LoadSettings.builder()
                                .setMaxAliasesForCollections(Integer.MAX_VALUE)
                                .build())
                        .loadFromString(StaticAssets.read("openapi.yaml")));
        OpenApiDocument api = new OpenApiDocument(document.withObject("/components/schemas"));
        for (Topic topic : List.of(Topic.ASSESSMENTS, Topic.ALERTS, Topic.WARNINGS, Topic.SECTORS)) {
            api.of(topic.schema(), true);
        }
        api.of(Topic.FILINGS.schema(), false);
        for (String dated : List.of("Alert", "Warning")) {
            ObjectNode event = api.schemas.withObjectProperty(dated);
            event.withObjectProperty("properties")
                    .set(
                            "published_at",
                            type("string").put("format", "date-time").put("description", "When the service sent it."));
            event.withArrayProperty("required").add("published_at");
        }
        Map.<String, List<?>>of(
                        "Section",
                        OfficialNames.SECTIONS,
                        "SignalCode",
                        WatchlistRequest.SIGNALS,
                        "Verdict",
                        List.of(SummaryVerdict.values()),
                        "Size",
                        List.of(SizeBand.values()),
                        "PreviewWarningCode",
                        List.of(PreviewWarning.Code.values()),
                        "Reason",
                        List.of(RejectionReason.values()))
                .forEach((name, codes) -> codes.stream()
                        .map(Object::toString)
                        .forEach(api.schemas.withObjectProperty(name).putArray("enum")::add));
        for (Instrument instrument : Instrument.values()) {
            ObjectNode step =
                    type("object").put("description", instrument.title().in(Language.EN));
            instrument
                    .fields()
                    .forEach(field -> step.withObjectProperty("properties")
                            .putObject(field.key())
                            .put("description", field.label().in(Language.EN)));
            api.schemas
                    .withObjectProperty("PlanStep")
                    .withObjectProperty("properties")
                    .set(instrument.toString(), step);
        }
        return document;
    }

    /** A reply has every field, null or not. A request can leave out those with a default. */
    private ObjectNode of(Schema avro, boolean inReply) {
        return switch (avro.getType()) {
            case RECORD -> named(avro, inReply);
            case UNION -> {
                ObjectNode union = NODES.objectNode();
                avro.getTypes().stream().map(each -> of(each, inReply)).forEach(union.putArray("anyOf")::add);
                yield union;
            }
            case ENUM -> {
                ObjectNode symbols = type("string");
                avro.getEnumSymbols().forEach(symbols.putArray("enum")::add);
                yield symbols;
            }
            case ARRAY -> type("array").set("items", of(avro.getElementType(), inReply));
            case MAP -> type("object").set("additionalProperties", of(avro.getValueType(), inReply));
            case INT, LONG ->
                avro.getLogicalType() == null
                        ? type("integer")
                        : type("string")
                                .put(
                                        "format",
                                        avro.getLogicalType() instanceof LogicalTypes.Date ? "date" : "date-time");
            case FLOAT, DOUBLE -> type("number");
            case BOOLEAN, NULL -> type(avro.getType().getName());
            default -> type("string");
        };
    }

    private ObjectNode named(Schema avro, boolean inReply) {
        if (!schemas.has(avro.getName())) {
            ObjectNode record = schemas.putObject(avro.getName())
                    .put("type", "object")
                    .put("description", Objects.toString(avro.getDoc(), avro.getName()));
            ArrayNode required = record.putArray("required");
            ObjectNode properties = record.putObject("properties");
            for (Schema.Field field : avro.getFields()) {
                properties.set(field.name(), of(field.schema(), inReply).put("description", field.doc()));
                if (inReply || !field.hasDefaultValue()) {
                    required.add(field.name());
                }
            }
        }
        return NODES.objectNode().put("$ref", "#/components/schemas/" + avro.getName());
    }

    private static ObjectNode type(String name) {
        return NODES.objectNode().put("type", name);
    }
}
