package org.solvencywatch.notify.sender;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Optional;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.notify.digest.DigestMessage;

/** Sends digests to one chat through the Bot API's sendMessage, with no parse mode and no link previews. */
public final class TelegramSender implements DigestSender {

    private static final int MAX_LENGTH = 4096;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpEndpoint sendMessage;
    private final String chat;
    private final String token;

    public TelegramSender(HttpEndpoint sendMessage, String chat, String token) {
        this.sendMessage = sendMessage;
        this.chat = chat;
        this.token = token;
    }

    @Override
    public String description() {
        return "Telegram chat " + chat + " at " + sendMessage.origin();
    }

    /** One message a second to a person, whose id is positive; twenty a minute to a group or a channel. */
    @Override
    public Duration spacing() {
        return Duration.ofSeconds(Character.isDigit(chat.charAt(0)) ? 1 : 3);
    }

    @Override
    public Optional<String> send(DigestMessage message) throws DeliveryException, InterruptedException {
        HttpEndpoint.Reply reply = sendMessage.post(payload(layoutThatFits(message, COMPANIES_IN_CHAT)));
        JsonNode answer = parsed(reply.body());
        if (reply.isSuccess() && answer.path("ok").asBoolean()) {
            return Optional.empty();
        }
        String description = answer.path("description").asText("not an answer of the Bot API");
        JsonNode newChat = answer.at("/parameters/migrate_to_chat_id");
        long seconds = Math.max(
                answer.at("/parameters/retry_after").asInt(), reply.retryAfter().toSeconds());
        throw new DeliveryException(
                reply.statusText() + ": " + SafeText.cut(description.replace(token, "[hidden]"), 200)
                        + (newChat.isNumber() ? "; the chat's id is now " + newChat : ""),
                Duration.ofSeconds(seconds),
                false);
    }

    private static PlainTextLayout layoutThatFits(DigestMessage message, int companies) {
        PlainTextLayout layout = new PlainTextLayout(message.limitedTo(companies));
        return layout.text().length() <= MAX_LENGTH || companies == 0 ? layout : layoutThatFits(message, companies - 1);
    }

    private ObjectNode payload(PlainTextLayout layout) {
        ObjectNode payload = JSON.createObjectNode().put("chat_id", chat).put("text", layout.text());
        payload.putObject("link_preview_options").put("is_disabled", true);
        // Even in plain text Telegram finds mentions, commands and addresses; inside a code entity it does not.
        ArrayNode entities = payload.putArray("entities");
        layout.untrusted()
                .forEach(span -> entities.addObject()
                        .put("type", "code")
                        .put("offset", span.offset())
                        .put("length", span.length()));
        return payload;
    }

    private static JsonNode parsed(String body) {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException e) {
            return JSON.missingNode();
        }
    }
}
