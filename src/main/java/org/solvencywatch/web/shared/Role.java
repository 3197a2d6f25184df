package org.solvencywatch.web.shared;

import org.solvencywatch.i18n.Text;

/** What a caller may do. Each role includes those before it. */
public enum Role {
    /** Reads everything. */
    VIEWER,
    /** Changes cases and portfolios too. */
    ANALYST,
    /** Uploads filings too. */
    ADMIN;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    public Text label() {
        return switch (this) {
            case VIEWER -> Text.of("viewer", "читач");
            case ANALYST -> Text.of("analyst", "аналітик");
            case ADMIN -> Text.of("admin", "адміністратор");
        };
    }
}
