package org.solvencywatch.files;

/** What is wrong with a row or a file. Whoever catches it knows the place. */
public final class Unreadable extends Exception {
    private static final long serialVersionUID = 1L;

    Unreadable(String cause) {
        super(cause, null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
