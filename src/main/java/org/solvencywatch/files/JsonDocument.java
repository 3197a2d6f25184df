package org.solvencywatch.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;

/** Filings as JSON that is not one a line: an array of them, or objects that are laid out over many lines. */
final class JsonDocument {
    private JsonDocument() {}

    /** With a whole filing on any one line, it is JSON Lines, however bad the lines before that are. */
    static boolean starts(String head) {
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

    static void read(String name, Reader text, Hints hints, FilingSink sink) throws IOException {
        Allowance allowance = new Allowance(text);
        try (JsonParser parser = JsonLines.JSON.createParser(allowance)) {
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
                        JsonLines.JSON
                                .reader()
                                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                                .readTree(parser),
                        hints,
                        sink);
            }
            if (number == 0) {
                sink.refused(name, "the array holds no filings");
            }
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " line " + e.getLocation().getLineNr();
            sink.refused(name + line, JsonLines.describe(e) + "; nothing after this was read");
        }
    }

    private static void take(String place, JsonNode json, Hints hints, FilingSink sink) {
        try {
            DecodedText.requireDecoded(json.toString());
            sink.filing(place, JsonFiling.read("it", json, hints));
        } catch (Unreadable e) {
            sink.refused(place, e.getMessage());
        }
    }

    /** Stops one filing from filling the memory. */
    private static final class Allowance extends FilterReader {
        private long used;

        Allowance(Reader text) {
            super(text);
        }

        void renew() {
            used = 0;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (used > Bounds.LINE_LENGTH) {
                throw new IOException("a filing is longer than " + Bounds.LINE_LENGTH + " characters");
            }
            int read = super.read(into, offset, length);
            used += Math.max(read, 0);
            return read;
        }
    }
}
