package org.solvencywatch.desk;

import org.solvencywatch.i18n.Text;

/** How far the review of a company has got. */
public enum CaseStatus {
    NEW,
    IN_REVIEW,
    MONITORING,
    CLOSED;

    /** Whether it waits for someone. Any other case comes back as new when its company gets worse. */
    public boolean isOpen() {
        return this == NEW || this == IN_REVIEW;
    }

    public Text text() {
        return switch (this) {
            case NEW -> Text.of("New", "Нова");
            case IN_REVIEW -> Text.of("In review", "На розгляді");
            case MONITORING -> Text.of("Monitoring", "На моніторингу");
            case CLOSED -> Text.of("Closed", "Закрита");
        };
    }
}
