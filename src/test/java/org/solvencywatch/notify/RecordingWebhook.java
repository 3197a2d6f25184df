package org.solvencywatch.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;

/** A webhook's receiver. It answers 401 unless the Standard Webhooks project's own library accepts the signature. */
public final class RecordingWebhook extends RecordingServer {

    public static final String SECRET =
            "whsec_" + Base64.getEncoder().encodeToString("a made-up key for tests, 32 long".getBytes(UTF_8));
    public static final String PATH = "/hooks/made-up-path-token?key=made-up-query-token";

    private volatile Function<Received, Answer> behaviour = request -> Answer.of(204, "");

    public RecordingWebhook() throws IOException {}

    /** Its entry under {@code destinations}, as YAML on one line. */
    public String destination() {
        return destinationAt(origin());
    }

    /** The same for some other server. */
    public static String destinationAt(String origin) {
        return "{webhook: \"" + origin + PATH + "\", secret: \"" + SECRET + "\"}";
    }

    /** From now on. */
    public void answerWith(int status) {
        answerWith(request -> Answer.of(status, ""));
    }

    public void answerWith(Function<Received, Answer> answers) {
        behaviour = answers;
    }

    /** The events of the accepted requests, in the order of arrival, with any repeats. */
    public List<JsonNode> events() {
        return accepted().stream()
                .flatMap(request -> request.json().get("events").valueStream())
                .toList();
    }

    @Override
    protected Answer answer(Received request) {
        try {
            new Webhook(SECRET).verify(request.body(), HttpHeaders.of(request.headers(), (name, value) -> true));
            return behaviour.apply(request);
        } catch (WebhookVerificationException | EmptyWebhookSecretException e) {
            return Answer.of(401, e.toString());
        }
    }
}
