package org.solvencywatch.text;

import org.solvencywatch.i18n.Text;

/** One part of a {@link TextDocument}, which a terminal and a browser each lay out in their own way. */
public sealed interface DocumentBlock permits DocumentBlock.Prose, TextTable {
    /** The style of a block of text. */
    enum Style {
        LINE,
        HEADING,
        PARAGRAPH,
        DETAIL
    }

    /** A block of text, as opposed to a table. */
    record Prose(Style style, Text words) implements DocumentBlock {}
}
