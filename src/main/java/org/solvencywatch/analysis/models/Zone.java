package org.solvencywatch.analysis.models;

import org.solvencywatch.analysis.words.Text;

/** A stretch of a model's scale, in the model's own words. */
public record Zone(String code, Risk risk, Text words) {
    Zone(String code, Risk risk, String english, String ukrainian) {
        this(code, risk, Text.of(english, ukrainian));
    }
}
