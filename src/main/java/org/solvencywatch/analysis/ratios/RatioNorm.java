package org.solvencywatch.analysis.ratios;

/** A ratio's norm with its default limits or, where it has none, its good direction. */
public record RatioNorm(Kind kind, String limits) {
    static final RatioNorm HIGHER = new RatioNorm(Kind.HIGHER, "");
    static final RatioNorm LOWER = new RatioNorm(Kind.LOWER, "");
    static final RatioNorm NEITHER = new RatioNorm(Kind.NEITHER, "");

    /** The first three have limits. */
    public enum Kind {
        AT_LEAST,
        AT_MOST,
        BETWEEN,
        HIGHER,
        LOWER,
        NEITHER
    }

    static RatioNorm atLeast(String limit) {
        return new RatioNorm(Kind.AT_LEAST, limit);
    }

    static RatioNorm atMost(String limit) {
        return new RatioNorm(Kind.AT_MOST, limit);
    }

    static RatioNorm between(String low, String high) {
        return new RatioNorm(Kind.BETWEEN, low + " " + high);
    }
}
