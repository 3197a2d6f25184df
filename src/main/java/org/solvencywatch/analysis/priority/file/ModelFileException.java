package org.solvencywatch.analysis.priority.file;

/** A model file that cannot be used. The message gives the line, where there is one to blame, and the cause. */
public final class ModelFileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    static final int NO_LINE = 0;

    ModelFileException(int line, String cause) {
        super(line == NO_LINE ? cause : "line " + line + ": " + cause);
    }
}
