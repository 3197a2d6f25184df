package org.solvencywatch.stream;

import java.nio.file.Path;

/**
 * The settings that belong to one process.
 *
 * @param id unique, and the same after a restart
 * @param stateBytes the memory for all its state stores together
 */
public record InstanceConfig(String id, Path stateDir, long stateBytes) {
    public static final int DEFAULT_STATE_MB = 256;
}
