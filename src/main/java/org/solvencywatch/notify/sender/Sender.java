package org.solvencywatch.notify.sender;

import java.time.Duration;
import org.solvencywatch.i18n.Language;

/** The means to reach one destination. Thread-safe. Its messages and exceptions hold no secret. */
public sealed interface Sender permits WebhookSender, DigestSender {

    /** The kind of destination and its address, without the parts that are secret. */
    String description();

    /** The least time that the service allows between two messages. */
    default Duration spacing() {
        return Duration.ZERO;
    }

    /** Sends a message that reports no event. Throws unless every recipient was accepted. */
    void sendTest(Language language) throws DeliveryException, InterruptedException;
}
