package org.solvencywatch.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.function.Function;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.report.EventText;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;

/** How results are printed. */
public enum OutputFormat {
    TABLE,
    JSONL,
    CSV,
    XLSX;

    /** The function that prints the events of this topic, one by one. Not for spreadsheet formats. */
    public Function<JsonNode, String> textOf(Topic topic, Language language) {
        if (this == JSONL) {
            return EventJson::line;
        }
        EventText text = new EventText(language);
        return switch (topic) {
            case ALERTS -> text::alert;
            case WARNINGS -> text::warning;
            case ASSESSMENTS -> text::assessment;
            case SECTORS -> text::sector;
            case REJECTED -> text::rejection;
            case TOTALS -> text::totals;
            case ACTIONS -> text::action;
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
