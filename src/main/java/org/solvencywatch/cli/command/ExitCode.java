package org.solvencywatch.cli.command;

/** The exit codes. */
public final class ExitCode {
    public static final int OK = 0;
    static final int SOME_REFUSED = 1;
    public static final int USAGE = 2;
    public static final int FAILED = 3;

    private ExitCode() {}

    static int of(boolean allRead) {
        return allRead ? OK : SOME_REFUSED;
    }
}
