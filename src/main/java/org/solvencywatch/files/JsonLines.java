package org.solvencywatch.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** One filing a line, as plain JSON.  */
final class JsonLines {
    /** A comment, or the fence around text that was copied from a page. */
    private static final Pattern NO_FILING = Pattern.compile("(?s)\\s*(?:(?://|#|```).*)?");

    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            // NaN is let through to the checks, which name the line that holds it.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private JsonLines() {}

    static void read(String name, Reader text, Hints hints, FilingSink sink) throws IOException {
        BoundedLines lines = new BoundedLines(text);
        for (long number = 1; lines.advance(); number++) {
            String line = lines.current();
            if (line == null) {
                sink.refused(name + " line " + number, BoundedLines.TOO_LONG);
            } else if (!line.isEmpty() && !NO_FILING.matcher(line).matches()) {
                String place = name + " line " + number;
                try {
                    sink.filing(place, JsonFiling.read("the line", parse(DecodedText.requireDecoded(line)), hints));
                } catch (Unreadable e) {
                    sink.refused(place, e.getMessage());
                }
            }
        }
    }

    private static JsonNode parse(String line) throws Unreadable {
        try {
            // Files joined end to end keep their byte-order marks.
            return JSON.readTree(line.startsWith("\uFEFF") ? line.substring(1) : line);
        } catch (JsonProcessingException e) {
            throw new Unreadable(describe(e));
        }
    }

    static String describe(JsonProcessingException e) {
        String column =
                e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
        return "not JSON" + column + ": "
                + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "");
    }
}
