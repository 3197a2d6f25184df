package org.solvencywatch.layout;

import org.solvencywatch.analysis.words.Text;

/** One part of a {@link Page}, which a terminal and a browser each lay out in their own way. */
public sealed interface Block permits Block.Prose, TextTable {
    /** How words are set. */
    enum Style {
        LINE,
        HEADING,
        PARAGRAPH,
        DETAIL
    }

    /** Words, as opposed to a table. */
    record Prose(Style style, Text words) implements Block {}
}
