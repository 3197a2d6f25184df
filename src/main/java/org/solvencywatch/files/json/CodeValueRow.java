package org.solvencywatch.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.CellParser;

/**
 * An object that stands for one field, as {@code {"code": "R1195G4", "value": 5}} does.
 *
 * @param value null where the object has a tag, and no single field for its amount
 */
record CodeValueRow(String code, @Nullable JsonNode value) {
    private static final List<String> CODE_KEYS = List.of(
            "code",
            "tag",
            "line",
            "linecode",
            "rowcode",
            "row",
            "key",
            "field",
            "код",
            "тег",
            "кодрядка",
            "id",
            "name");
    private static final Set<String> VALUE_KEYS = Set.of("value", "val", "amount", "sum", "сума", "значення");

    static @Nullable CodeValueRow of(JsonNode json) {
        String code = "";
        int best = Integer.MAX_VALUE;
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            if (AmountTag.inExport(field.getKey()) != null) {
                return null;
            }
            int rank = CODE_KEYS.indexOf(key(field.getKey()));
            if (rank >= 0 && field.getValue().isValueNode()) {
                String text = CellParser.stripped(field.getValue().asText());
                rank = AmountTag.inExport(text) == null ? rank : -1;
                code = rank < best ? text : code;
                best = Math.min(best, rank);
            }
        }
        JsonNode value = valueIn(json);
        return best < 0 || (value != null && value.isValueNode()) ? new CodeValueRow(code, value) : null;
    }

    /** The object's one field that is named like an amount, or null. */
    static @Nullable JsonNode valueIn(JsonNode json) {
        List<JsonNode> values = json.properties().stream()
                .filter(field -> VALUE_KEYS.contains(key(field.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        return values.size() == 1 ? values.get(0) : null;
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
    }

    boolean isTagged() {
        return AmountTag.inExport(code) != null;
    }
}
