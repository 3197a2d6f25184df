package org.solvencywatch.cli;

/** A flag, a setting or a rule that cannot be right. */
final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongCall(String message) {
        super(message);
    }
}
