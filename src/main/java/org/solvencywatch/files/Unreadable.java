package org.solvencywatch.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.solvencywatch.filing.Excerpt;

/** What is wrong with a row or a file. Whoever catches it knows the place. */
public final class Unreadable extends Exception {
    private static final long serialVersionUID = 1L;

    Unreadable(String cause) {
        super(cause, null, false, false);
    }

    static Unreadable value(String what, String cell, String wanted) {
        return new Unreadable(what + " is " + Excerpt.of(cell) + ", not " + wanted);
    }

    static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof Unpacking.Bomb) {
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
