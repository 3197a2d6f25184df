package org.solvencywatch.notify.config;

/** The notifications file is wrong. The message names the place, and holds no secret. */
public final class NotifyFileException extends Exception {

    NotifyFileException(String message) {
        super(message, null, false, false);
    }
}
