package org.solvencywatch.cli.settings;

/** A bad flag, setting or rule. The process exits with code 2. */
public final class UsageException extends RuntimeException {
    public UsageException(String message) {
        super(message);
    }
}
