package org.solvencywatch.readmodel.projection;

/**
 * The work that waits at one stage. The counts are of offsets, so they are upper bounds.
 *
 * @param done how much of this backlog has been worked off since there last was none
 */
public record Backlog(long done, long waiting) {
    static final Backlog NONE = new Backlog(0, 0);

    /** Rounded down, and 100 only when nothing waits. */
    public int percent() {
        return waiting == 0 ? 100 : (int) (100 * done / (done + waiting));
    }

    /** The backlog after the next sample. */
    Backlog after(long processed, long nowWaiting) {
        return nowWaiting == 0 ? NONE : new Backlog(waiting == 0 ? 0 : done + Math.max(0, processed), nowWaiting);
    }
}
