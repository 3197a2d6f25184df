package org.solvencywatch.monitor;

/** Counts of input records by outcome. */
public record InputTotals(long accepted, long superseded, long repeated, long rejected) {
    public static final InputTotals NONE = new InputTotals(0, 0, 0, 0);

    public InputTotals plus(InputOutcome outcome) {
        return add(
                switch (outcome) {
                    case ACCEPTED -> new InputTotals(1, 0, 0, 0);
                    case SUPERSEDED -> new InputTotals(0, 1, 0, 0);
                    case REPEATED -> new InputTotals(0, 0, 1, 0);
                    case REJECTED -> new InputTotals(0, 0, 0, 1);
                });
    }

    public InputTotals add(InputTotals other) {
        return new InputTotals(
                accepted + other.accepted,
                superseded + other.superseded,
                repeated + other.repeated,
                rejected + other.rejected);
    }
}
