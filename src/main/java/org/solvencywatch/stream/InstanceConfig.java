package org.solvencywatch.stream;

import java.nio.file.Path;

/** One process's settings: a unique id that survives restarts, the folder and memory of its stores, and its cores for processing. */
public record InstanceConfig(String id, Path stateDir, long stateBytes, int cores) {
    public static final int DEFAULT_STATE_MB = 256;

    /**
     * On two cores a console keeps one for itself. A second stream thread would process no more, and would double the
     * commits and leave the console behind.
     */
    public static int coresFor(int available, boolean withConsole) {
        return withConsole && available == 2 ? 1 : available;
    }
}
