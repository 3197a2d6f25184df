package org.solvencywatch.files.io;

import java.io.IOException;

/** An archive exceeds an unpacking limit, as a zip bomb does. The archives around it are abandoned too. */
public final class UnpackLimitException extends IOException {
    public UnpackLimitException(String cause) {
        super(cause);
    }
}
