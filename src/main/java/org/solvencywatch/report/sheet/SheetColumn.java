package org.solvencywatch.report.sheet;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of CSV, XLSX or JSON output. A cell is a number, a boolean, null for a blank, or anything else as text. */
public record SheetColumn<T>(String name, Function<T, @Nullable Object> cell) {
    public static final String SUSPECT_UNIT = "suspect_unit";
    public static final String WAY_OUT = "way_out";
    public static final String DEBT_RELIEF = "debt_relief";
    public static final String NEW_EQUITY = "new_equity";

    public static <T> List<String> names(List<SheetColumn<T>> fields) {
        return fields.stream().map(SheetColumn::name).toList();
    }

    public static <T> List<@Nullable Object> cells(List<SheetColumn<T>> fields, T row) {
        List<@Nullable Object> cells = new ArrayList<>(fields.size());
        fields.forEach(field -> cells.add(field.cell().apply(row)));
        return cells;
    }

    /** The row as an object, to be written out. */
    public static <T> ObjectNode json(List<SheetColumn<T>> fields, T row) {
        return JsonSheetWriter.object(names(fields), cells(fields, row));
    }

    /** The fields of a published event, with the twelve-month chance where it has a priority. Newer columns go last. */
    public static List<SheetColumn<JsonNode>> ofEvent(List<String> fields) {
        List<SheetColumn<JsonNode>> columns = new ArrayList<>();
        fields.stream()
                .filter(name -> !name.equals(SUSPECT_UNIT) && !name.equals(WAY_OUT))
                .forEach(name -> columns.add(ofField(name)));
        if (fields.contains("priority")) {
            columns.add(new SheetColumn<>(
                    "priority_12m",
                    event -> event.at("/priority/probability_12m").numberValue()));
        }
        if (fields.contains(SUSPECT_UNIT)) {
            columns.add(new SheetColumn<>(
                    SUSPECT_UNIT, event -> event.path(SUSPECT_UNIT).asBoolean()));
        }
        if (fields.contains(WAY_OUT)) {
            for (String way : List.of(DEBT_RELIEF, NEW_EQUITY)) {
                columns.add(new SheetColumn<>(
                        way, event -> event.path(WAY_OUT).path(way).numberValue()));
            }
        }
        return columns;
    }

    /** A list of signals becomes their codes, and a priority its probability. */
    private static SheetColumn<JsonNode> ofField(String name) {
        return new SheetColumn<>(name, event -> {
            JsonNode value =
                    event.path(name).has("probability") ? event.path(name).path("probability") : event.path(name);
            if (value.isArray()) {
                return value.valueStream()
                        .map(item -> item.path("code").asText(item.asText()))
                        .collect(joining(" "));
            }
            return value.isNull() ? null : value.isNumber() ? value.numberValue() : value.asText();
        });
    }
}
