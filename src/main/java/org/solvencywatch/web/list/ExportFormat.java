package org.solvencywatch.web.list;

import java.util.Locale;

/** The file formats in which a list can be downloaded. */
public enum ExportFormat {
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    final String contentType;

    ExportFormat(String contentType) {
        this.contentType = contentType;
    }

    /** A list's name or path, with this format's extension. */
    public String extend(String name) {
        return name + "." + name().toLowerCase(Locale.ROOT);
    }
}
