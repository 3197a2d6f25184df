package org.solvencywatch.notify.sender;

import java.util.Optional;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.digest.DigestMessage;

/** Sends digests to people. */
public non-sealed interface DigestSender extends Sender {

    /** How many companies a chat message lists. */
    int COMPANIES_IN_CHAT = 5;

    /** Returns why some recipients were left out for good, where the others got it. */
    Optional<String> send(DigestMessage message) throws DeliveryException, InterruptedException;

    @Override
    default void sendTest(Language language) throws DeliveryException, InterruptedException {
        Optional<String> leftOut = send(DigestMessage.test(language));
        if (leftOut.isPresent()) {
            throw new DeliveryException(leftOut.get());
        }
    }
}
