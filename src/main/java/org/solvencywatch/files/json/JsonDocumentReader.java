package org.solvencywatch.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;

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

    public static void read(String name, Reader text, ReadOptions options, FilingSink sink) throws IOException {
        LengthLimitedReader allowance = new LengthLimitedReader(text);
        try (JsonParser parser = JsonLinesReader.JSON.createParser(allowance)) {
            long number = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY
                        || (token == JsonToken.START_ARRAY
                                && parser.getParsingContext().getParent().inRoot())) {
                    continue;
                }
                allowance.renew();
                String place = name + " line " + parser.currentTokenLocation().getLineNr() + ", filing " + ++number;
                take(
                        place,
                        JsonLinesReader.JSON
                                .reader()
                                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                                .readTree(parser),
                        options,
                        sink);
            }
            if (number == 0) {
                sink.refused(name, "the array holds no filings");
            }
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " line " + e.getLocation().getLineNr();
            sink.refused(name + line, JsonLinesReader.describe(e) + "; nothing after this was read");
        }
    }

    private static void take(String place, JsonNode json, ReadOptions options, FilingSink sink) {
        try {
            DecodedText.requireDecoded(json.toString());
            sink.filing(place, JsonFilingParser.read("it", json, options));
        } catch (UnreadableException e) {
            sink.refused(place, e.getMessage());
        }
    }

    /** Limits the characters of one filing, so that it cannot fill the heap. */
    private static final class LengthLimitedReader extends FilterReader {
        private long used;

        LengthLimitedReader(Reader text) {
            super(text);
        }

        void renew() {
            used = 0;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (used > ReadLimits.LINE_LENGTH) {
                throw new IOException("a filing is longer than " + ReadLimits.LINE_LENGTH + " characters");
            }
            int read = super.read(into, offset, length);
            used += Math.max(read, 0);
            return read;
        }
    }
}
