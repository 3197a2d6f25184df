package org.solvencywatch.files.xml;

import java.util.regex.Pattern;

/** What a table of an issuer's report holds, by its name and its section. */
enum IssuerTableKind {
    /** Forms 1, 2, and 3 by the direct method. */
    FULL,
    INDIRECT_CASH_FLOW,
    /** A small or micro enterprise's form. Its tables are known by their section, and its lines by their codes. */
    SIMPLIFIED,
    CONSOLIDATED,
    BANK,
    /** The statement of equity, and notes. */
    SUPPLEMENT,
    UNKNOWN;

    private static final Pattern OF_GROUP = Pattern.compile("DTS[A-Z_]*[0-9]+K.*");
    private static final Pattern OF_SMALL = Pattern.compile("FIN-(?:SMALL|MICRO)[^/]*");

    static IssuerTableKind of(IssuerDocument.Row row) {
        String table = row.table();
        if (OF_GROUP.matcher(table).matches() || row.section().contains("CONS")) {
            return CONSOLIDATED;
        }
        if (row.section().contains("BANK")) {
            return BANK;
        }
        if (OF_SMALL.matcher(row.section()).matches()) {
            return SIMPLIFIED;
        }
        if (!row.section().isEmpty() && !row.section().equals("FIN-GENERAL")) {
            return UNKNOWN;
        }
        return switch (table) {
            case "DTSBP73_A", "DTSBP73_P", "DTSFP73", "DTSRK73_1" -> FULL;
            case "DTSRK73_2" -> INDIRECT_CASH_FLOW;
            default ->
                row.values().keySet().stream().anyMatch(name -> name.matches("(?:BP|FP|RK).*"))
                                || table.matches("DTS(?:BP|FP|RK).*|FIN-.*")
                        ? UNKNOWN
                        : SUPPLEMENT;
        };
    }

    boolean isRead() {
        return this == FULL || this == INDIRECT_CASH_FLOW || this == SIMPLIFIED;
    }
}
