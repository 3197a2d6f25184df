package org.solvencywatch.web.shared;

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
}
