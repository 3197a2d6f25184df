package org.solvencywatch.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.TagResolver;
import org.solvencywatch.files.tag.TaggedAmounts;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** One form of one filing in a vendor's reply, as its amounts are found. */
final class VendorForm {
    private static final Pattern TAG_LIKE = Pattern.compile("(?s)\\p{L}{0,2}(?:[0-9]_)?[0-9]{3}.*|R.{3,5}G[3-6]");
    private static final Pattern CODE = Pattern.compile("(?<![0-9])[123][0-9]{3}(?![0-9])");

    private final Text place;
    private final VendorHeaderReader.Key key;
    private final RawFiling.Builder filing;
    private final TaggedAmounts amounts = new TaggedAmounts();
    private @Nullable Text fault;

    VendorForm(Text place, VendorHeaderReader.Key key, VendorHeaderReader header) throws UnreadableException {
        this.place = place;
        this.key = key;
        this.filing = new RawFiling.Builder()
                .companyId(key.company())
                .year(key.year())
                .quarter(key.quarter())
                .revision(key.revision())
                .filedAt(key.filedAt())
                .companyName(header.name())
                .kved(header.kved());
    }

    /** Takes a field that stands among tags. One that only looks like a tag is refused, or it would count as zero. */
    void add(String name, JsonNode json) {
        AmountTag tag = AmountTag.inExport(name);
        JsonNode inner = tag != null && json.isObject() ? CodeValueRow.valueIn(json) : null;
        JsonNode value = inner == null ? json : inner;
        String text = value.isValueNode() ? JsonFilingParser.text(value) : "";
        if (tag != null && value.isValueNode()) {
            amounts.add(tag, name, text, value.isNumber());
        } else if (tag != null) {
            refuse(Text.of(
                    "tag {} has no single value for its amount",
                    "тег {} не має одного значення із сумою",
                    SafeText.quote(name)));
        } else if (WrittenNumber.of(text) != null && !TagResolver.isNothing(text) && looksLikeTag(name)) {
            refuse(Text.of(
                    "{} holds an amount, and is not a tag like R1195G4",
                    "{} містить суму, але не є тегом на зразок R1195G4",
                    SafeText.quote(name)));
        }
    }

    private static boolean looksLikeTag(String name) {
        return CellParser.isBlank(name)
                || CellParser.isDigits(name)
                || TAG_LIKE.matcher(name).matches()
                || CODE.matcher(name)
                        .results()
                        .anyMatch(code -> AmountTarget.Line.exists(Integer.parseInt(code.group())));
    }

    /** The first cause is kept. */
    void refuse(Text cause) {
        fault = fault == null ? cause : fault;
    }

    Text place() {
        return place;
    }

    VendorHeaderReader.Key key() {
        return key;
    }

    TaggedAmounts amounts() {
        return amounts;
    }

    RawFiling build(ReadOptions options) throws UnreadableException {
        if (fault != null) {
            throw new UnreadableException(fault);
        }
        amounts.into(filing, key.label(), key.unit(), options);
        return filing.build();
    }
}
