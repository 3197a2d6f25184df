package org.solvencywatch.stream;

import java.nio.file.Path;

/** One process's settings: a unique id that survives restarts, and the folder and memory of its stores. */
public record InstanceConfig(String id, Path stateDir, long stateBytes) {
    public static final int DEFAULT_STATE_MB = 256;
}
