package org.solvencywatch.analysis.rules;

/** A test of a computed value against a limit. */
public enum Comparison {
    BELOW("<"),
    AT_MOST("≤"),
    AT_LEAST("≥"),
    ABOVE(">");

    /** A relative tolerance: wider than floating-point error, and narrower than one hryvnia in ten trillion. */
    private static final double NOISE = 1e-14;

    private final String sign;

    Comparison(String sign) {
        this.sign = sign;
    }

    /** Whether the two are equal on paper, as 0.1 + 0.2 and 0.3 are. */
    public static boolean same(double one, double other) {
        return Math.abs(one - other) <= NOISE * Math.max(1, Math.abs(other));
    }

    public boolean holds(double value, double limit) {
        if (same(value, limit)) {
            return this == AT_MOST || this == AT_LEAST;
        }
        return (value < limit) == (this == BELOW || this == AT_MOST);
    }

    public Comparison opposite() {
        return switch (this) {
            case BELOW -> AT_LEAST;
            case AT_MOST -> ABOVE;
            case AT_LEAST -> BELOW;
            case ABOVE -> AT_MOST;
        };
    }

    @Override
    public String toString() {
        return sign;
    }
}
