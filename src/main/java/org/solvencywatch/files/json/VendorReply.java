package org.solvencywatch.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.FormLabel;
import org.solvencywatch.files.tag.TagResolver;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Finds the tags at any depth of a vendor's reply, and gathers them into forms by company, period and version. */
final class VendorReply {
    /** A value's place in the file, and the fields around it. */
    private record Position(Text start, String path, VendorScope scope) {
        Position under(String key) {
            String name = SafeText.oneLine(SafeText.cut(key, 40));
            return new Position(start, SafeText.cut(path.isEmpty() ? name : path + "." + name, 200), scope.under(key));
        }

        Position at(int index) {
            return new Position(start, path + "[" + index + "]", scope);
        }

        Position inside(JsonNode json, boolean isRow) {
            return new Position(start, path, scope.inside(json, isRow));
        }

        Text place() {
            return path.isEmpty() ? start : Text.plain("{}, {}", start, PlaceText.name(path));
        }
    }

    private record Remark(Text place, Text cause) {}

    /** Far above a real reply, which has a few hundred. Each costs far more to place than to parse. */
    private static final int MAX_FORMS = 20_000;

    private final ReadOptions options;
    private final Map<VendorHeaderReader.Key, VendorForm> forms = new LinkedHashMap<>();
    private final List<Remark> refused = new ArrayList<>();
    private final List<Remark> passedOver = new ArrayList<>();

    /** The first row whose filing is unknown. Any form made of rows may lack it. */
    private @Nullable Text unplacedRow;

    private final List<VendorForm> madeOfRows = new ArrayList<>();

    /** Row after row has the same fields around it. */
    private @Nullable VendorScope lastScope;

    private @Nullable VendorForm lastForm;
    private boolean lastRefused;
    private int placed;

    VendorReply(ReadOptions options) {
        this.options = options;
    }

    void add(Text place, JsonNode json) {
        visit(json, new Position(place, "", VendorScope.NONE), true);
    }

    /** {@code amongTags} is whether a row here counts even if its code is no tag. */
    private void visit(JsonNode json, Position outside, boolean amongTags) {
        if (placed > MAX_FORMS) {
            return;
        }
        CodeValueRow row = CodeValueRow.of(json);
        if (row != null && (amongTags || row.isTagged())) {
            visitRow(row, json, outside.inside(json, true));
        } else if (json.isObject()) {
            visitObject(json, outside.inside(json, false));
        } else if (json.isArray()) {
            Position here = outside.inside(json, false);
            boolean tagged = StreamSupport.stream(json.spliterator(), false)
                    .map(CodeValueRow::of)
                    .anyMatch(each -> each != null && each.isTagged());
            for (int at = 0; at < json.size(); at++) {
                visit(json.get(at), here.at(at), tagged);
            }
        }
    }

    private void visitRow(CodeValueRow row, JsonNode json, Position here) {
        VendorForm form = formAt(here);
        if (form != null) {
            form.add(row.code(), row.value() == null ? json : row.value());
            madeOfRows.add(form);
        } else if (lastRefused && unplacedRow == null) {
            unplacedRow = here.place();
        }
        visitChildren(json, here);
    }

    private void visitObject(JsonNode json, Position here) {
        boolean filled = json.properties().stream()
                .anyMatch(field -> AmountTag.inExport(nameOf(field)) != null
                        && !field.getValue().isNull());
        VendorForm form = filled ? formAt(here) : null;
        if (form != null) {
            json.properties().forEach(field -> form.add(nameOf(field), field.getValue()));
        }
        visitChildren(json, here);
    }

    private void visitChildren(JsonNode json, Position here) {
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            if (!field.getValue().isEmpty()
                    && AmountTag.inExport(nameOf(field)) == null
                    && mentionsTag(field.getValue())) {
                visit(field.getValue(), here.under(nameOf(field)), false);
            }
        }
    }

    /** A quick test that spares the rest of a reply the search for companies and periods. */
    private static boolean mentionsTag(JsonNode json) {
        if (json.isTextual()) {
            return AmountTag.inExport(CellParser.stripped(json.asText())) != null;
        }
        return json.properties().stream().anyMatch(field -> AmountTag.inExport(nameOf(field)) != null)
                || StreamSupport.stream(json.spliterator(), false).anyMatch(VendorReply::mentionsTag);
    }

    private static String nameOf(Map.Entry<String, JsonNode> field) {
        return CellParser.stripped(field.getKey());
    }

    /** Null where the amounts there are passed over or refused. */
    private @Nullable VendorForm formAt(Position here) {
        if (here.scope().equals(lastScope) || ++placed > MAX_FORMS) {
            return lastForm;
        }
        lastScope = here.scope();
        lastForm = null;
        lastRefused = false;
        try {
            VendorHeaderReader header = new VendorHeaderReader(here.scope().outwards(), options);
            FormLabel label = header.label();
            Text reason = label.reasonToPassOver();
            if (reason != null) {
                passedOver.add(new Remark(here.place(), reason));
                return null;
            }
            VendorHeaderReader.Key key = header.key(label);
            if (!forms.containsKey(key)) {
                forms.put(key, new VendorForm(here.place(), key, header));
            }
            lastForm = forms.get(key);
        } catch (UnreadableException e) {
            lastRefused = true;
            refused.add(new Remark(here.place(), e.text()));
        }
        return lastForm;
    }

    /** {@code json} is the whole reply, to explain one that has no tags. */
    void send(Text place, JsonNode json, FilingSink sink) {
        if (placed > MAX_FORMS) {
            sink.refused(
                    place,
                    Text.of(
                            "the reply has more than {} forms; split it",
                            "у відповіді понад {} форм; розділіть її на частини",
                            MAX_FORMS));
            return;
        }
        if (placed == 0) {
            EmptyReplyExplainer.explain(place, json, sink);
            return;
        }
        passedOver.forEach(remark -> sink.passedOver(remark.place(), remark.cause()));
        refused.forEach(remark -> sink.refused(remark.place(), remark.cause()));
        if (unplacedRow != null) {
            Text cause = Text.of(
                    "the refused row at {} may be one of this filing's lines",
                    "відхилений рядок ({}) може належати до цього звіту",
                    unplacedRow);
            madeOfRows.forEach(form -> form.refuse(cause));
        }
        Map<VendorForm, RawFiling> numbered = new LinkedHashMap<>();
        for (VendorForm form : forms.values()) {
            RawFiling filing = build(form, sink);
            if (filing != null && form.amounts().hasAmount(AmountTag::isNumbered)) {
                numbered.put(form, filing);
            } else if (filing != null) {
                sink.filing(form.place(), filing, form.key().unit());
            }
        }
        sendNumbered(place, numbered, sink);
    }

    private @Nullable RawFiling build(VendorForm form, FilingSink sink) {
        if (form.amounts().hasAmount(AmountTag::isOfConsolidatedLine)) {
            sink.passedOver(form.place(), FormLabel.CONSOLIDATED);
            return null;
        }
        try {
            RawFiling filing = form.build(options);
            if (!filing.statements().isEmpty()) {
                return filing;
            }
            sink.passedOver(form.place(), Text.of("the form {}", "форма {}", FormLabel.NO_STATEMENT));
        } catch (UnreadableException e) {
            sink.refused(form.place(), e.text());
        }
        return null;
    }

    private static void sendNumbered(Text place, Map<VendorForm, RawFiling> filings, FilingSink sink) {
        NumberedColumnsCheck order = NumberedColumnsCheck.of(filings.values());
        if (order == NumberedColumnsCheck.REVERSED) {
            sink.refused(
                    place,
                    Text.of(
                            "{}, but this reply's years follow each other only the other way round",
                            "{}, але роки цієї відповіді узгоджуються лише за зворотного порядку",
                            TagResolver.NUMBERED_COLUMNS));
            return;
        }
        if (order == NumberedColumnsCheck.UNKNOWN && !filings.isEmpty()) {
            sink.note(place, TagResolver.NUMBERED_COLUMNS);
        }
        filings.forEach(
                (form, filing) -> sink.filing(form.place(), filing, form.key().unit()));
    }
}
