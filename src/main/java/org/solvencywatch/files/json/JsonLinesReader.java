package org.solvencywatch.files.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.BoundedLineReader;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.RawFiling;

/** Reads filings from JSON Lines. */
public final class JsonLinesReader {
    /** A blank line, a comment, or a Markdown code fence. */
    private static final Pattern NO_FILING = Pattern.compile("(?s)\\s*(?:(?://|#|```).*)?");

    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            // NaN is left to the validator, whose error names the form line that holds it.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private static final int BATCH_CHARS = 1 << 18;

    private JsonLinesReader() {}

    public static void read(String name, Reader text, ReadOptions options, FilingSink sink) throws IOException {
        BoundedLineReader lines = new BoundedLineReader(text);
        List<Supplier<Consumer<FilingSink>>> batch = new ArrayList<>();
        int batchChars = 0;
        try {
            for (long number = 1; lines.advance(); number++) {
                String line = lines.current();
                String place = name + " line " + number;
                batch.add(() -> read(place, line, options));
                batchChars += line == null ? 1 : line.length() + 1;
                if (batchChars >= BATCH_CHARS) {
                    deliver(batch, sink);
                    batchChars = 0;
                }
            }
        } finally {
            // The lines before a read error are still delivered.
            deliver(batch, sink);
        }
    }

    /** Lines are parsed with every core, and handed over in their order. */
    private static void deliver(List<Supplier<Consumer<FilingSink>>> batch, FilingSink sink) {
        List<Consumer<FilingSink>> results =
                batch.parallelStream().map(Supplier::get).toList();
        batch.clear();
        results.forEach(result -> result.accept(sink));
    }

    private static Consumer<FilingSink> read(String place, @Nullable String line, ReadOptions options) {
        if (line == null) {
            return sink -> sink.refused(place, BoundedLineReader.TOO_LONG);
        }
        if (NO_FILING.matcher(line).matches()) {
            return sink -> {};
        }
        try {
            RawFiling filing = JsonFilingParser.read("the line", parse(DecodedText.requireDecoded(line)), options);
            return sink -> sink.filing(place, filing);
        } catch (UnreadableException e) {
            return sink -> sink.refused(place, e.getMessage());
        }
    }

    private static JsonNode parse(String line) throws UnreadableException {
        try {
            // Files joined end to end keep their byte-order marks.
            return JSON.readTree(line.startsWith("\uFEFF") ? line.substring(1) : line);
        } catch (JsonProcessingException e) {
            throw new UnreadableException(describe(e));
        }
    }

    static String describe(JsonProcessingException e) {
        String column =
                e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
        return "not JSON" + column + ": "
                + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "");
    }
}
