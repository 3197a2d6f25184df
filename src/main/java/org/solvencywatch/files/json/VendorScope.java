package org.solvencywatch.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.table.PeriodResolver;
import org.solvencywatch.files.tag.FormLabel;

/**
 * The fields that one level of a reply gives to the amounts in and under it, such as the company or the year.
 *
 * @param key the name that the level has in the one above, which may be that of a form
 */
record VendorScope(@Nullable VendorScope outer, String key, List<Field> fields) {
    static final VendorScope NONE = new VendorScope(null, "", List.of());

    /** {@code heading} is the name in lower case, joined up. */
    record Field(String name, String heading, String value) {}

    /** Objects that describe their neighbours. Any other, such as an auditor, may have a code and a name of its own. */
    private static final Set<String> DESCRIBING = Set.of(
            "meta",
            "metadata",
            "head",
            "header",
            "declarhead",
            "info",
            "company",
            "companyinfo",
            "organization",
            "organisation",
            "period",
            "form");

    /** Fields that may name a form, though they may as well name something else. */
    static final Set<String> TITLES = Set.of("name", "title", "type", "kind", "code", "назва");

    private static final Pattern COMPANY_KEY = Pattern.compile("[0-9]{8}");
    private static final int LONGEST_NAME = 50;

    /** No real object has this many fields that describe a filing. */
    private static final int MAX_FIELDS = 64;

    /** The scope under a key, which may itself be a period or a company's code. */
    VendorScope under(String name) {
        if (name.length() > LONGEST_NAME || !(PeriodParser.isOne(name) || COMPANY_KEY.matcher(name).matches())) {
            return new VendorScope(this, name, List.of());
        }
        String heading = COMPANY_KEY.matcher(name).matches() ? "code" : "period";
        return new VendorScope(this, "", List.of(new Field(heading, heading, name)));
    }

    /** The scope inside an object or an array. A row's own code, name and title are its line's. */
    VendorScope inside(JsonNode json, boolean isRow) {
        List<Field> found = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            add(field.getKey(), field.getValue(), found);
        }
        found.removeIf(field -> isRow && TITLES.contains(field.heading()));
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            if (field.getValue().isObject() && DESCRIBING.contains(HeaderField.joined(field.getKey()))) {
                field.getValue().properties().forEach(inner -> add(inner.getKey(), inner.getValue(), found));
            }
        }
        if (json.isArray()) {
            for (JsonNode element : json) {
                CodeValueRow row = CodeValueRow.of(element);
                if (row != null && row.value() != null && element.size() <= 3) {
                    add(row.code(), row.value(), found);
                }
            }
        }
        return found.isEmpty() ? this : new VendorScope(this, "", found);
    }

    private static void add(String name, JsonNode value, List<Field> found) {
        if (!value.isValueNode()
                || name.length() >= LONGEST_NAME
                || found.size() >= MAX_FIELDS
                || AmountTag.inExport(name) != null) {
            return;
        }
        String heading = HeaderField.joined(name);
        String text = JsonFilingParser.text(value);
        if (!CellParser.isBlank(text)
                && (HeaderField.isKnown(name)
                        || FormLabel.isHeading(name)
                        || TITLES.contains(heading)
                        || PeriodResolver.seemsPeriod(name))) {
            found.add(new Field(name, heading, text));
        }
    }

    /** This level and those around it, the nearest first. */
    List<VendorScope> outwards() {
        List<VendorScope> levels = new ArrayList<>();
        for (VendorScope level = this; level != null; level = level.outer) {
            levels.add(level);
        }
        return levels;
    }
}
