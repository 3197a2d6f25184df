package org.solvencywatch.analysis.models;

import org.solvencywatch.i18n.Text;

/** A range of a model's scores, with the model's own name for it. */
public record ModelZone(String code, ModelRisk risk, Text text) {
    ModelZone(String code, ModelRisk risk, String english, String ukrainian) {
        this(code, risk, Text.of(english, ukrainian));
    }
}
