package org.solvencywatch.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.HexFormat;

/** Binary formats, by their first bytes. */
enum Magic {
    GZIP("1f8b", "it is gzipped twice"),
    ZIP("504b0304", "it is a zip archive or an XLSX workbook"),
    OLE("d0cf11e0", "it is an old binary .xls or .doc file"),
    PDF("25504446", "it is a PDF");

    private final String hex;
    private final String description;

    Magic(String hex, String description) {
        this.hex = hex;
        this.description = description;
    }

    String description() {
        return description;
    }

    boolean starts(BufferedInputStream in) throws IOException {
        in.mark(hex.length());
        byte[] first = in.readNBytes(hex.length() / 2);
        in.reset();
        return HexFormat.of().formatHex(first).equals(hex);
    }
}
