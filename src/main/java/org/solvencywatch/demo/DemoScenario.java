package org.solvencywatch.demo;

/** What happens to a made-up company. */
enum DemoScenario {
    STEADY,
    /** Makes losses until it is insolvent. */
    SLIDES,
    /** Slides early, then its owners put money in and profits return. */
    RECOVERS,
    /** Slides, and files one of its bad quarters after the next. */
    FILES_LATE,
    /** Slides, defaults on a loan, and stops filing. */
    FALLS_SILENT,
    /** Sound, but once files wrong figures and then corrects them. */
    CORRECTS,
    /** Sound, but once files wrong figures, withdraws them and files anew. */
    WITHDRAWS;

    /** Assigned in rotation, so that even a small economy has every scenario. */
    static DemoScenario ofCompany(int number) {
        return switch (number % 24) {
            case 1 -> SLIDES;
            case 13 -> number % 48 == 13 ? FALLS_SILENT : SLIDES;
            case 2 -> RECOVERS;
            case 3 -> CORRECTS;
            case 4 -> FILES_LATE;
            case 5 -> number % 48 == 5 ? WITHDRAWS : STEADY;
            default -> STEADY;
        };
    }

    boolean slides() {
        return this == SLIDES || this == RECOVERS || this == FILES_LATE || this == FALLS_SILENT;
    }
}
