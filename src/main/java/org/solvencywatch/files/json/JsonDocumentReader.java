package org.solvencywatch.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Reads filings from a JSON array, or from objects that span several lines. */
public final class JsonDocumentReader {
    private JsonDocumentReader() {}

    /** Whether the text is such a document. A whole filing on any one line makes it JSON Lines instead. */
    public static boolean starts(String head) {
        List<String> lines = head.lines()
                .map(line -> line.replace('\uFEFF', ' ').strip())
                .filter(line -> !line.isEmpty() && !line.matches("(?://|#|```).*"))
                .toList();
        return lines.get(0).startsWith("[")
                || (lines.size() > 1
                        && !lines.get(0).endsWith("}")
                        && lines.stream()
                                .noneMatch(line ->
                                        line.startsWith("{") && line.endsWith("}") && line.contains("\"year\"")));
    }

    public static void read(Text name, Reader text, ReadOptions options, FilingSink sink) throws IOException {
        LengthLimitedReader allowance =
                new LengthLimitedReader(text, Text.of("a filing", "звіт"), ReadLimits.LINE_LENGTH);
        try (JsonParser parser = JsonLinesReader.JSON.createParser(allowance)) {
            long number = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (isOuterBracket(token, parser)) {
                    continue;
                }
                allowance.renew();
                Text place = Text.of(
                        "{}, filing {}",
                        "{}, звіт {}",
                        PlaceText.line(name, parser.currentTokenLocation().getLineNr()),
                        ++number);
                take(place, nextValue(parser), options, sink);
            }
            if (number == 0) {
                sink.refused(name, Text.of("the array holds no filings", "у масиві немає звітів"));
            }
        } catch (JsonProcessingException e) {
            refuseRest(name, e, sink);
        }
    }

    static boolean isOuterBracket(JsonToken token, JsonParser parser) {
        return token == JsonToken.END_ARRAY
                || (token == JsonToken.START_ARRAY
                        && parser.getParsingContext().getParent().inRoot());
    }

    static JsonNode nextValue(JsonParser parser) throws IOException {
        return JsonLinesReader.JSON
                .reader()
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(parser);
    }

    static void refuseRest(Text name, JsonProcessingException e, FilingSink sink) {
        sink.refused(
                e.getLocation() == null
                        ? name
                        : PlaceText.line(name, e.getLocation().getLineNr()),
                Text.of("{}; nothing after this was read", "{}; далі файл не прочитано", JsonLinesReader.describe(e)));
    }

    private static void take(Text place, JsonNode json, ReadOptions options, FilingSink sink) {
        try {
            DecodedText.requireDecoded(json.toString());
            sink.filing(place, JsonFilingParser.read(Text.of("it", "запис"), json, options));
        } catch (UnreadableException e) {
            sink.refused(place, e.text());
        }
    }
}
