package org.solvencywatch.analysis.classes;

import org.solvencywatch.analysis.words.Text;

/** One of the classes of a classification. */
public record Label(String code, Text words) {
    Label(String code, String english, String ukrainian) {
        this(code, Text.of(english, ukrainian));
    }
}
