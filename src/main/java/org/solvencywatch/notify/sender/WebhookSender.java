package org.solvencywatch.notify.sender;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.solvencywatch.i18n.Language;

/** Posts batches of events, signed as the Standard Webhooks specification says. */
public final class WebhookSender implements Sender {

    private static final String HMAC = "HmacSHA256";

    private final HttpEndpoint endpoint;
    private final SecretKeySpec key;
    private final Clock clock;

    public WebhookSender(HttpEndpoint endpoint, byte[] key, Clock clock) {
        this.endpoint = endpoint;
        this.key = new SecretKeySpec(key, HMAC);
        this.clock = clock;
    }

    @Override
    public String description() {
        return "webhook at " + endpoint.origin();
    }

    /** An empty batch, so that the receiver's system gets no made-up alert. */
    @Override
    public void sendTest(Language language) throws DeliveryException, InterruptedException {
        send(UUID.randomUUID().toString(), List.of());
    }

    /** Each event is JSON text. The same events from the same source get the same message id, even after a restart. */
    public void send(String source, List<String> events) throws DeliveryException, InterruptedException {
        String json = "{\"events\":[" + String.join(",", events) + "]}";
        byte[] body = json.getBytes(UTF_8);
        String id = "msg_"
                + UUID.nameUUIDFromBytes((source + json).getBytes(UTF_8))
                        .toString()
                        .replace("-", "");
        String timestamp = Long.toString(clock.instant().getEpochSecond());
        HttpEndpoint.Reply reply = endpoint.post(
                body,
                Map.of(
                        "webhook-id",
                        id,
                        "webhook-timestamp",
                        timestamp,
                        "webhook-signature",
                        "v1," + signature(id, timestamp, body)));
        if (!reply.isSuccess()) {
            // The body is not shown: many servers repeat the request's path in it.
            throw new DeliveryException(reply.statusText(), reply.retryAfter(), reply.status() == 413);
        }
    }

    private String signature(String id, String timestamp, byte[] body) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            mac.update((id + "." + timestamp + ".").getBytes(UTF_8));
            return Base64.getEncoder().encodeToString(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has " + HMAC, e);
        }
    }
}
