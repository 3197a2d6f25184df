package org.solvencywatch.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.function.Function;
import org.solvencywatch.report.EventText;
import org.solvencywatch.wire.PlainJson;
import org.solvencywatch.wire.Topic;

/** How results are printed. */
enum Format {
    TABLE,
    JSONL,
    CSV,
    XLSX;

    /** How a format that is not a spreadsheet prints the events of a topic. */
    Function<JsonNode, String> textOf(Topic topic) {
        if (this == JSONL) {
            return PlainJson::line;
        }
        return switch (topic) {
            case ALERTS -> EventText::alert;
            case WARNINGS -> EventText::warning;
            case ASSESSMENTS -> EventText::assessment;
            case SECTORS -> EventText::sector;
            case REJECTED -> EventText::rejection;
            case TOTALS -> EventText::totals;
            case FILINGS -> PlainJson::line;
        };
    }

    boolean isSpreadsheet() {
        return this == CSV || this == XLSX;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
