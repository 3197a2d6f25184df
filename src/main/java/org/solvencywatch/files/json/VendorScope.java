package org.solvencywatch.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.PeriodResolver;
import org.solvencywatch.files.tag.FormLabel;

/**
 * The fields that one level of a reply gives to the amounts in and under it, such as the company or the year.
 *
 * @param key the name that the level has in the one above, which may be that of a form
 */
record VendorScope(@Nullable VendorScope outer, String key, List<Field> fields) {
    static final VendorScope NONE = new VendorScope(null, "", List.of());

    /**
     * A single value, classified once, since every form under it asks.
     *
     * @param heading the name in lower case, joined up
     * @param kind what the name stands for in a table, if anything
     * @param own whether the name can stand for nothing else
     */
    record Field(
            String name,
            String heading,
            String value,
            @Nullable HeaderField kind,
            boolean own,
            boolean ofForm,
            boolean unclearPeriod) {
        static Field of(String name, String value) {
            HeaderField kind = HeaderField.isKnown(name)
                    ? Arrays.stream(HeaderField.values())
                            .filter(each -> each.goesBy(name))
                            .findFirst()
                            .orElse(null)
                    : null;
            return new Field(
                    name,
                    HeaderField.joined(name),
                    value,
                    kind,
                    kind != null && kind.isOwnName(name),
                    FormLabel.isHeading(name),
                    kind == null && PeriodResolver.seemsPeriod(name));
        }
    }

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

    /** No real form has this many fields around it that describe it. */
    static final int MAX_FIELDS = 100;

    /** The scope under a key, which may itself be a period or a company's code. */
    VendorScope under(String name) {
        if (name.length() > LONGEST_NAME
                || !(PeriodParser.isOne(name) || COMPANY_KEY.matcher(name).matches())) {
            return new VendorScope(this, name, List.of());
        }
        String heading = COMPANY_KEY.matcher(name).matches() ? "code" : "period";
        return new VendorScope(this, "", List.of(Field.of(heading, name)));
    }

    /** The scope inside an object or an array. A row's own code, name and title are its line's. */
    VendorScope inside(JsonNode json, boolean isRow) {
        List<Field> found = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            if (!isRow || !TITLES.contains(field.getKey().toLowerCase(Locale.ROOT))) {
                add(field.getKey(), field.getValue(), found);
            }
        }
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
                || found.size() > MAX_FIELDS
                || AmountTag.inExport(name) != null) {
            return;
        }
        Field field = Field.of(name, JsonFilingParser.text(value));
        if (!CellParser.isBlank(field.value())
                && (field.kind() != null
                        || field.ofForm()
                        || field.unclearPeriod()
                        || TITLES.contains(field.heading()))) {
            found.add(field);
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
