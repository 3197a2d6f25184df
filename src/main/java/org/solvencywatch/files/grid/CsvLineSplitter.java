package org.solvencywatch.files.grid;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.io.ReadLimits;

/** Splits one record of delimited text into its cells. */
final class CsvLineSplitter {
    private static final int USUAL_COLUMNS = 256;

    private final String text;
    private final char separator;
    private final List<String> cells;
    private boolean regular = true;
    private boolean open;

    CsvLineSplitter(String text, char separator) {
        this.text = text;
        this.separator = separator;
        this.cells = new ArrayList<>(Math.min(text.length(), USUAL_COLUMNS));
        for (int at = 0; at <= text.length() && cells.size() <= ReadLimits.COLUMNS; ) {
            // Most cells of a bulk export are empty.
            if (at < text.length() && text.charAt(at) == separator) {
                cells.add("");
                at++;
                continue;
            }
            while (at < text.length() && text.charAt(at) == ' ') {
                at++;
            }
            at = 1 + (at < text.length() && text.charAt(at) == '"' ? quoted(at) : bare(at));
        }
    }

    List<String> cells() {
        return cells;
    }

    /** Whether its quotes follow RFC 4180. */
    boolean isRegular() {
        return regular;
    }

    /** Whether the line ends inside quotes, so that the cell may continue on the next. */
    boolean isOpen() {
        return open;
    }

    /** This and the next two methods add one cell, and return the index of its end. */
    private int bare(int start) {
        int end = endFrom(start);
        cells.add(CellParser.stripped(text.substring(start, end)));
        return end;
    }

    private int quoted(int start) {
        int close = text.indexOf('"', start + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        int end = close < 0 ? -1 : endFrom(close);
        if (close < 0 || !text.substring(close + 1, end).isBlank()) {
            open |= regular && close < 0;
            regular = false;
            return unescapedQuotes(start);
        }
        cells.add(CellParser.stripped(text.substring(start + 1, close).replace("\"\"", "\"")));
        return end;
    }

    /** Names hold quotes, and exports often fail to double them: {@code "ТОВ "Верба""}, or {@code "Верба" ТОВ}. */
    private int unescapedQuotes(int start) {
        int quotes = 0;
        for (int at = start + 1; at <= text.length(); at++) {
            boolean afterQuote = text.charAt(at - 1) == '"';
            quotes += afterQuote ? 1 : 0;
            if ((at == text.length() || text.charAt(at) == separator)
                    && quotes > 1
                    && (afterQuote || quotes % 2 == 0)) {
                cells.add(CellParser.stripped(
                        afterQuote ? text.substring(start + 1, at - 1) : text.substring(start, at)));
                return at;
            }
        }
        return bare(start);
    }

    private int endFrom(int start) {
        int end = text.indexOf(separator, start);
        return end < 0 ? text.length() : end;
    }
}
