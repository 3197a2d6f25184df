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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.BoundedLineReader;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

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

    private static final Text LINE = Text.of("the line", "рядок");
    private static final Pattern REPEATED_FIELD = Pattern.compile("(?s)Duplicate field '(.*)'");
    private static final int BATCH_CHARS = 1 << 18;

    private JsonLinesReader() {}

    public static void read(Text name, Reader text, ReadOptions options, FilingSink sink) throws IOException {
        BoundedLineReader lines = new BoundedLineReader(text);
        List<Supplier<Consumer<FilingSink>>> batch = new ArrayList<>();
        int batchChars = 0;
        try {
            for (long number = 1; lines.advance(); number++) {
                String line = lines.current();
                Text place = PlaceText.line(name, number);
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

    private static Consumer<FilingSink> read(Text place, @Nullable String line, ReadOptions options) {
        if (line == null) {
            return sink -> sink.refused(place, BoundedLineReader.TOO_LONG);
        }
        if (NO_FILING.matcher(line).matches()) {
            return sink -> {};
        }
        try {
            RawFiling filing = JsonFilingParser.read(LINE, parse(DecodedText.requireDecoded(line)), options);
            return sink -> sink.filing(place, filing);
        } catch (UnreadableException e) {
            return sink -> sink.refused(place, e.text());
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

    static Text describe(JsonProcessingException e) {
        Text column = e.getLocation() == null
                ? Text.NONE
                : Text.of(" at column {}", " у позиції {}", e.getLocation().getColumnNr());
        String cause = e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "");
        return Text.of("not JSON{}: {}", "помилка в JSON{}: {}", column, Text.of(cause, inUkrainian(cause)));
    }

    /** Jackson tells its errors apart only by their English words. */
    private static String inUkrainian(String cause) {
        Matcher repeated = REPEATED_FIELD.matcher(cause);
        if (repeated.matches()) {
            return "поле " + SafeText.quote(repeated.group(1)) + " наведено двічі";
        }
        if (cause.startsWith("Unexpected end-of-input")) {
            return "запис обривається";
        }
        if (cause.startsWith("Unrecognized token")) {
            return "текст не взято в лапки";
        }
        if (cause.startsWith("Trailing token")) {
            return "після звіту є зайвий текст";
        }
        if (cause.startsWith("Unexpected close marker")) {
            return "дужка не має пари";
        }
        if (cause.contains("exceeds the maximum")) {
            return "значення задовге або вкладене надто глибоко";
        }
        return cause.contains("numeric value") ? "число записано неправильно" : "зайвий або пропущений символ";
    }
}
