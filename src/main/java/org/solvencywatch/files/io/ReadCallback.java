package org.solvencywatch.files.io;

import java.io.IOException;

/** A callback that reads from an open source. */
public interface ReadCallback<T> {
    void read(T source) throws IOException, UnreadableException;
}
