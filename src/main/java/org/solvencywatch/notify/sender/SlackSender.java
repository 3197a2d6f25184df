package org.solvencywatch.notify.sender;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.solvencywatch.notify.digest.DigestMessage;

/** Posts digests to an incoming webhook of Slack. All but the links is in plain-text blocks, which have no markup. */
public record SlackSender(HttpEndpoint endpoint) implements DigestSender {

    @Override
    public String description() {
        return "Slack at " + endpoint.origin();
    }

    @Override
    public Duration spacing() {
        return Duration.ofSeconds(1);
    }

    @Override
    public Optional<String> send(DigestMessage message) throws DeliveryException, InterruptedException {
        HttpEndpoint.Reply reply = endpoint.post(payload(message.limitedTo(COMPANIES_IN_CHAT)));
        if (!reply.isSuccess()) {
            // Slack's errors are codes such as channel_is_archived. Any other body could echo the URL.
            String code = reply.body().matches("[a-z_]{1,60}") ? ": " + reply.body() : "";
            throw new DeliveryException(reply.statusText() + code, reply.retryAfter(), false);
        }
        return Optional.empty();
    }

    private static ObjectNode payload(DigestMessage message) {
        ObjectNode payload = JsonNodeFactory.instance
                .objectNode()
                .put("text", escaped(message.subject()))
                .put("mrkdwn", false)
                .put("unfurl_links", false)
                .put("unfurl_media", false);
        ArrayNode blocks = payload.putArray("blocks");
        addText(blocks, Stream.concat(Stream.of(message.subject()), message.intro().stream()));
        for (DigestMessage.Company company : message.companies()) {
            addText(blocks, company.lines().stream().map(DigestMessage.Line::text));
            addLink(blocks, company.page());
        }
        if (message.inbox() != null) {
            addLink(blocks, message.inbox());
        }
        return payload;
    }

    /** A company's lines are short enough to stay within a block's 3,000 characters, even if all are escaped. */
    private static void addText(ArrayNode blocks, Stream<String> lines) {
        section(blocks)
                .put("type", "plain_text")
                .put("emoji", false)
                .put("text", escaped(lines.collect(joining("\n"))));
    }

    private static void addLink(ArrayNode blocks, DigestMessage.Link link) {
        section(blocks)
                .put("type", "mrkdwn")
                .put("verbatim", true)
                .put("text", "<" + escaped(link.url()) + "|" + escaped(link.label()) + ">");
    }

    private static ObjectNode section(ArrayNode blocks) {
        return blocks.addObject().put("type", "section").putObject("text");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
