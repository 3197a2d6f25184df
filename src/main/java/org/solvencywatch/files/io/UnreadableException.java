package org.solvencywatch.files.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.solvencywatch.filing.SafeText;

/** A cell, a row or a file cannot be read. The catcher adds the file's name and the place in it. */
public final class UnreadableException extends Exception {
    public UnreadableException(String cause) {
        super(cause, null, false, false);
    }

    public static UnreadableException value(String what, String cell, String wanted) {
        return new UnreadableException(what + " is " + SafeText.quote(cell) + ", not " + wanted);
    }

    public static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof UnpackLimitException) {
            return String.valueOf(e.getMessage());
        }
        if (e instanceof EOFException) {
            return "the file is cut short";
        }
        return (e instanceof ZipException ? "cannot be unpacked: " : "reading stopped: ") + e.getMessage();
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
