package org.solvencywatch.analysis.classification;

import org.solvencywatch.analysis.i18n.Text;

/** One of the classes of a classification. */
public record ClassLabel(String code, Text text) {
    ClassLabel(String code, String english, String ukrainian) {
        this(code, Text.of(english, ukrainian));
    }
}
