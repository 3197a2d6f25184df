package org.solvencywatch.cli;

import java.io.IOException;

/** A command whose flags are set. */
interface Action {
    /** Returns the exit code. */
    int run(Main main) throws IOException;
}
