package org.solvencywatch.stream;

import java.nio.file.Path;

/**
 * What one process brings to the work.
 *
 * @param id the same at each of its starts, and no other's
 * @param stateBytes the memory for all its stores together
 */
public record Instance(String id, Path stateDir, long stateBytes) {
    public static final int DEFAULT_STATE_MB = 256;
}
