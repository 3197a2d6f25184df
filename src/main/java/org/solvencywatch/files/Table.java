package org.solvencywatch.files;

/** The rows under one row of headings, in one of the layouts. Each pass over a file makes its own. */
interface Table {
    /** Whether the row is the table's own, and not a remark or the title of the next. */
    boolean takes(TableRow row);

    /** The first pass, which learns how the file writes numbers and dates. */
    void survey(TableRow row);

    /** Whether a filing can take several rows, so that they must be counted before they are read. */
    boolean gathers();

    void count(TableRow row);

    /**
     * The last pass. A bad row is told to the sink.
     *
     * @throws Unreadable where the rest of the sheet cannot be read
     */
    void read(TableRow row) throws Unreadable;

    /** Hears of a row that it did not take, once that has turned out to be no title. */
    void leftOut(TableRow row);

    /** A row of words alone, such as a footnote. One with separators in it may be data that has the wrong ones. */
    static boolean isRemark(TableRow row) {
        if (row.fault() != null || Cells.isDigits(row.cell(0)) || row.extent() > 3) {
            return false;
        }
        String text = String.join(" ", row.filled());
        return row.filled().stream().noneMatch(cell -> Numeral.of(cell) != null)
                && text.chars().anyMatch(Character::isLetter)
                && row.filled().get(0).chars().anyMatch(c -> c == ' ' || c == ':')
                && text.chars().filter(c -> ";,\t|".indexOf(c) >= 0).count() < 2;
    }
}
