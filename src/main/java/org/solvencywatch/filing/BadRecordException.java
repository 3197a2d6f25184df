package org.solvencywatch.filing;

/** A record holds bad data, as opposed to a fault of the service: it is rejected and the work goes on. */
public final class BadRecordException extends Exception {
    private final RejectionReason reason;

    public BadRecordException(RejectionReason reason, String message) {
        // No stack trace, so that a flood of bad records is cheap to reject.
        super(message, null, false, false);
        this.reason = reason;
    }

    public RejectionReason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
