package org.solvencywatch.files.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.i18n.Text;

/** Reads data vendors' JSON: one reply, or any number of them in an array or one after another. */
public final class VendorJsonReader {
    private static final int MAX_CHARS = 16 << 20;
    private static final Pattern OWN_STATEMENT = Pattern.compile(
            "(?i)\"(?:(?:balance|income|cash_flow)\"\\s*+:\\s*+\\{\\s*+\"(?:current|comparative)\"|withdrawn\"\\s*+:\\s*+true)");
    private static final Pattern OWN_FIELD = Pattern.compile("(?i)\"(?:company_id|facts)\"\\s*+:");
    private static final Pattern TAG_LIKE = Pattern.compile("\"\\s?(\\p{L}[0-9][0-9_Gg]{2,9})\\s?\"");
    private static final Pattern ENVELOPE =
            Pattern.compile("(?i)\"(?:status|(?:is_?)?success|errors?|message|data|meta|results?)\"\\s*+:");

    private VendorJsonReader() {}

    /** Whether the JSON is a vendor's. Anything that could be the product's own is left to its stricter reader. */
    public static boolean starts(String head) {
        if (OWN_STATEMENT.matcher(head).find()) {
            return false;
        }
        return TAG_LIKE.matcher(head).results().anyMatch(word -> AmountTag.inExport(word.group(1)) != null)
                || (ENVELOPE.matcher(head).find() && !OWN_FIELD.matcher(head).find());
    }

    public static void read(Text name, Reader text, ReadOptions options, FilingSink sink) throws IOException {
        LengthLimitedReader allowance =
                new LengthLimitedReader(new CodeFenceReader(text), Text.of("a reply", "запис"), MAX_CHARS);
        try (TokenLimitedParser parser = new TokenLimitedParser(JsonLinesReader.JSON.createParser(allowance))) {
            // Rows of a code and a value that stand alone at the top are one reply between them.
            VendorReply rows = null;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (JsonDocumentReader.isOuterBracket(token, parser)) {
                    continue;
                }
                Text place = PlaceText.line(name, parser.currentTokenLocation().getLineNr());
                JsonNode json = JsonDocumentReader.nextValue(parser);
                if (rows != null || CodeValueRow.of(json) != null) {
                    rows = rows == null ? new VendorReply(options) : rows;
                    rows.add(place, json);
                } else {
                    VendorReply reply = new VendorReply(options);
                    reply.add(place, json);
                    reply.send(place, json, sink);
                    allowance.renew();
                    parser.renew();
                }
            }
            if (rows != null) {
                rows.send(name, JsonLinesReader.JSON.missingNode(), sink);
            }
        } catch (JsonProcessingException e) {
            JsonDocumentReader.refuseRest(name, e, sink);
        }
    }
}
