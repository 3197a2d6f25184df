package org.solvencywatch.desk;

/**
 * How far a company's worsenings go: the sequence numbers of its latest alert, and of its latest warning, that made it
 * worse. Zero stands for none. Sequences are used since clocks differ, and a console can be behind.
 */
public record WorseningMark(long alert, long warning) {
    public static final WorseningMark NONE = new WorseningMark(0, 0);

    /** Whether it has a worsening that the other lacks. */
    public boolean isPast(WorseningMark other) {
        return alert > other.alert || warning > other.warning;
    }
}
