package org.solvencywatch.analysis.classification;

import org.solvencywatch.i18n.Text;

/** One of the classes of a classification. */
public record ClassLabel(String code, Text text) {
    ClassLabel(String code, String english, String ukrainian) {
        this(code, Text.of(english, ukrainian));
    }

    /** With the code where that is a grade that people use, such as Б or 2, and not a constant. */
    public Text withGrade() {
        return code.matches("[A-Z_]+") ? text : Text.plain("{}, {}", code, text);
    }
}
