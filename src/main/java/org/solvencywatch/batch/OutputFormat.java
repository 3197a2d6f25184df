package org.solvencywatch.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.function.Function;
import org.solvencywatch.report.EventText;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;

/** How results are printed. */
public enum OutputFormat {
    TABLE,
    JSONL,
    CSV,
    XLSX;

    /** The function that prints one event of this topic. Not for spreadsheet formats. */
    public Function<JsonNode, String> textOf(Topic topic) {
        if (this == JSONL) {
            return EventJson::line;
        }
        return switch (topic) {
            case ALERTS -> EventText::alert;
            case WARNINGS -> EventText::warning;
            case ASSESSMENTS -> EventText::assessment;
            case SECTORS -> EventText::sector;
            case REJECTED -> EventText::rejection;
            case TOTALS -> EventText::totals;
            case FILINGS -> EventJson::line;
        };
    }

    public boolean isSpreadsheet() {
        return this == CSV || this == XLSX;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
