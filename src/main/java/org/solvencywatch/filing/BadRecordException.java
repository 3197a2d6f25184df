package org.solvencywatch.filing;

import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A record holds bad data, as opposed to a fault of the service: it is rejected and the work goes on. */
public final class BadRecordException extends Exception {
    private final RejectionReason reason;
    private final transient Text text;

    public BadRecordException(RejectionReason reason, String english, String ukrainian, Object... values) {
        // No stack trace, so that a flood of bad records is cheap to reject.
        super(null, null, false, false);
        this.reason = reason;
        this.text = Text.of(english, ukrainian, values);
    }

    public Text text() {
        return text;
    }

    public RejectionReason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return text.in(Language.EN);
    }
}
