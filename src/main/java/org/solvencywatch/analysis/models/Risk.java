package org.solvencywatch.analysis.models;

/** What a model's zone comes to, in words that all models share. */
public enum Risk {
    HIGH,
    UNCERTAIN,
    LOW
}
