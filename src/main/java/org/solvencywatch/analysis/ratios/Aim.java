package org.solvencywatch.analysis.ratios;

/**
 * Where a ratio should be: a norm, or failing that a good direction.
 *
 * @param limits the default norm; empty for a direction
 */
public record Aim(Kind kind, String limits) {
    static final Aim HIGHER = new Aim(Kind.HIGHER, "");
    static final Aim LOWER = new Aim(Kind.LOWER, "");
    static final Aim NEITHER = new Aim(Kind.NEITHER, "");

    /** The first three have limits. */
    public enum Kind {
        AT_LEAST,
        AT_MOST,
        BETWEEN,
        HIGHER,
        LOWER,
        NEITHER
    }

    static Aim atLeast(String limit) {
        return new Aim(Kind.AT_LEAST, limit);
    }

    static Aim atMost(String limit) {
        return new Aim(Kind.AT_MOST, limit);
    }

    static Aim between(String low, String high) {
        return new Aim(Kind.BETWEEN, low + " " + high);
    }
}
