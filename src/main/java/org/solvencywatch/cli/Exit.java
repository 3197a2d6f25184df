package org.solvencywatch.cli;

/** The exit codes. */
final class Exit {
    static final int OK = 0;
    static final int SOME_REFUSED = 1;
    static final int WRONG_CALL = 2;
    static final int FAILED = 3;

    private Exit() {}
}
