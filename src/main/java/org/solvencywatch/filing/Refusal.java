package org.solvencywatch.filing;

/** Bad data, as opposed to a fault of the service: the record is set aside and the work goes on. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    public Refusal(Reason reason, String message) {
        // No stack trace: a flood of garbage should be cheap to turn away.
        super(message, null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
