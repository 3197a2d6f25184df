package org.solvencywatch.notify;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The Bot API's sendMessage for one group, with its documented limits: 4,096 characters, one message a second, twenty a minute. */
public final class TelegramStandIn extends RecordingServer {

    public static final String TOKEN = "123456:made-up-bot-token";
    public static final String CHAT = "-1001234567890";

    private final List<Instant> sent = new ArrayList<>();
    private final Clock clock;

    public TelegramStandIn(Clock clock) throws IOException {
        this.clock = clock;
    }

    public String destination() {
        return "{telegram: " + CHAT + ", token: \"" + TOKEN + "\", api_url: \"" + origin() + "/\"}";
    }

    @Override
    protected Answer answer(Received request) {
        JsonNode message = request.json();
        int length = message.path("text").asText().length();
        if (!request.path().equals("/bot" + TOKEN + "/sendMessage")) {
            return error(401, "Unauthorized", "{}");
        }
        if (!message.path("chat_id").asText().equals(CHAT)) {
            return error(400, "Bad Request: chat not found", "{}");
        }
        if (length < 1
                || length > 4096
                || message.path("entities")
                        .valueStream()
                        .anyMatch(entity -> entity.path("offset").asInt()
                                        + entity.path("length").asInt()
                                > length)) {
            return error(400, "Bad Request: the text or an entity is too long", "{}");
        }
        if (sentWithin(1) >= 1 || sentWithin(60) >= 20) {
            return error(429, "Too Many Requests: retry after 35", "{\"retry_after\": 35}");
        }
        sent.add(clock.instant());
        return Answer.of(200, "{\"ok\": true, \"result\": {\"text\": " + message.path("text") + "}}");
    }

    private long sentWithin(int seconds) {
        return sent.stream()
                .filter(at -> at.plusSeconds(seconds).isAfter(clock.instant()))
                .count();
    }

    private static Answer error(int code, String description, String parameters) {
        return Answer.of(
                code,
                "{\"ok\": false, \"error_code\": " + code + ", \"description\": \"" + description
                        + "\", \"parameters\": " + parameters + "}");
    }
}
