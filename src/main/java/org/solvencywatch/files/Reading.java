package org.solvencywatch.files;

import java.io.IOException;

/** What is done with something while it is open. */
interface Reading<T> {
    void read(T source) throws IOException, Unreadable;
}
