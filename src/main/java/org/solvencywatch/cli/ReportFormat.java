package org.solvencywatch.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.function.Supplier;
import org.solvencywatch.wire.PlainJson;
import picocli.CommandLine.Option;

/** The flag of a command that prints one report. */
final class ReportFormat {
    /** The names that other commands use work too, so that one settings file can serve all. */
    enum Kind {
        TEXT,
        JSON,
        TABLE,
        JSONL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json; jsonl is JSON on one line.")
    Kind kind = Kind.TEXT;

    String of(Supplier<String> text, Supplier<JsonNode> json) {
        return switch (kind) {
            case TEXT, TABLE -> text.get();
            case JSON -> PlainJson.indented(json.get());
            case JSONL -> PlainJson.line(json.get());
        };
    }
}
