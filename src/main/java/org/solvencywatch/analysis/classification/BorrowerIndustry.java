package org.solvencywatch.analysis.classification;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Kved;

/** The industries of the borrower's scorecard, with the cut-offs of each {@link BorrowerCriterion}, in its order. */
enum BorrowerIndustry {
    PRODUCTION("BCDE", "0.1 0.25 | 0.25 0.5 0.8 | 1 1.2 2 | 0.1 0.5 | 0.5 1 1.5 | 0.1 0.2 0.5 | 0.25 0.5"),
    CONSTRUCTION("F", "0.04 0.1 | 0.5 0.8 1 | 1 1.1 1.5 | 0.1 0.3 | 1 2 3 | 0.05 0.1 0.25 | 0.25 0.5"),
    TRADE("G", "0.07 0.1 | 0.2 0.3 0.5 | 0.9 1 1.2 | 0.05 0.2 | 4 6 8 | 0 0.05 0.15 | 0.25 0.5"),
    TRANSPORT("HJ", "0.1 0.25 | 0.5 0.8 1 | 1 1.1 1.5 | 0.1 0.6 | 0.2 0.6 1 | 0.05 0.1 0.25 | 0.25 0.5"),
    REAL_ESTATE("L", "0.1 0.25 | 0.5 0.8 1 | 0.8 1 1.2 | 0.1 0.6 | 0.2 0.6 1 | 0 0.05 0.15 | 0.25 0.5"),
    AGRICULTURE("A", "0.04 0.1 | 0.25 0.4 0.7 | 1 1.5 2 | 0.2 0.6 | 0.3 0.7 1.1 | 0.15 0.35 0.55 | 0.25 0.5"),
    FINANCE("K", "0.1 0.2 | 0.25 0.5 0.75 | 1.1 1.7 2.3 | 0.1 0.5 | 0.35 0.7 1.05 | 0.14 0.29 0.57 | 0.22 0.44"),
    SERVICES("IMNOPQRSTU", "0.1 0.25 | 0.5 0.8 1 | 0.9 1.05 1.2 | 0.2 0.65 | 0.1 0.5 0.9 | 0 0.05 0.2 | 0.25 0.5");

    final String sections;
    private final String cuts;

    BorrowerIndustry(String sections, String cuts) {
        this.sections = sections;
        this.cuts = cuts;
    }

    static Optional<BorrowerIndustry> of(@Nullable Kved kved) {
        String section = Kved.sectionOf(kved);
        for (BorrowerIndustry industry : values()) {
            if (industry.sections.contains(section)) {
                return Optional.of(industry);
            }
        }
        return Optional.empty();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String cuts(int test) {
        return cuts.split("\\|", -1)[test].strip();
    }
}
