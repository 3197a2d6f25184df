package org.solvencywatch.analysis.scoring;

/** Orders effects by their strength. */
public final class EffectOrder {
    private EffectOrder() {}

    /** The indexes by absolute value, the greatest first; ties keep their order. An insertion sort, to box nothing. */
    public static int[] strongestFirst(double[] effects) {
        int[] order = new int[effects.length];
        for (int next = 0; next < order.length; next++) {
            int at = next;
            for (; at > 0 && Math.abs(effects[order[at - 1]]) < Math.abs(effects[next]); at--) {
                order[at] = order[at - 1];
            }
            order[at] = next;
        }
        return order;
    }
}
