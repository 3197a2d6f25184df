package org.solvencywatch.analysis.models;

/** The risk of a model's zone, on a scale that all models share. */
public enum ModelRisk {
    HIGH,
    UNCERTAIN,
    LOW
}
