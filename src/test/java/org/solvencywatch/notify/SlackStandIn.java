package org.solvencywatch.notify;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;

/** An incoming webhook with the limits of Slack's documentation: one message a second, 50 blocks, 3,000 characters a text. */
public final class SlackStandIn extends RecordingServer {

    public static final String PATH = "/services/T0/B0/made-up-slack-token";

    private final Clock clock;
    private Instant freeAt = Instant.EPOCH;

    public SlackStandIn(Clock clock) throws IOException {
        this.clock = clock;
    }

    public String destination() {
        return "{slack: \"" + origin() + PATH + "\"}";
    }

    @Override
    protected Answer answer(Received request) {
        JsonNode message = request.json();
        if (!request.path().equals(PATH)) {
            return Answer.of(404, "no_service");
        }
        if (clock.instant().isBefore(freeAt)) {
            return new Answer(429, "rate_limited", Map.of("Retry-After", "30"));
        }
        if (message.path("text").asText().isEmpty()) {
            return Answer.of(400, "no_text");
        }
        if (message.path("blocks").size() > 50
                || !message.path("blocks").valueStream().allMatch(SlackStandIn::isValid)) {
            return Answer.of(400, "invalid_blocks");
        }
        freeAt = clock.instant().plusSeconds(1);
        return Answer.of(200, "ok");
    }

    private static boolean isValid(JsonNode block) {
        JsonNode text = block.path("text");
        int length = text.path("text").asText().length();
        boolean fieldsFitType = switch (text.path("type").asText()) {
            case "plain_text" -> !text.has("verbatim");
            case "mrkdwn" -> !text.has("emoji");
            default -> false;
        };
        return block.path("type").asText().equals("section") && fieldsFitType && length >= 1 && length <= 3000;
    }
}
