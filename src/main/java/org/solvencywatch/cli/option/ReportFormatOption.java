package org.solvencywatch.cli.option;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.function.Supplier;
import org.solvencywatch.wire.avro.EventJson;
import picocli.CommandLine.Option;

/** The {@code --format} flag of a command that prints one report. */
public final class ReportFormatOption {
    /** TABLE and JSONL are accepted too, so that one settings file can serve all commands. */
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

    public String of(Supplier<String> text, Supplier<JsonNode> json) {
        return switch (kind) {
            case TEXT, TABLE -> text.get();
            case JSON -> EventJson.indented(json.get());
            case JSONL -> EventJson.line(json.get());
        };
    }
}
