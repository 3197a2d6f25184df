package org.solvencywatch.notify.sender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.NotifySamples;
import org.solvencywatch.notify.SlackStandIn;
import org.solvencywatch.notify.SteppedClock;
import org.solvencywatch.notify.TelegramStandIn;
import org.solvencywatch.notify.digest.DigestMessage;

class ChatSendersTest {

    private final SteppedClock clock = new SteppedClock();

    @TempDir
    Path folder;

    @Test
    void slackGetsNamesAndNotesOnlyAsEscapedPlainText() throws Exception {
        try (SlackStandIn slack = new SlackStandIn(clock)) {
            NotifySamples.digestSender(folder, slack.destination())
                    .send(NotifySamples.messageWith(NotifySamples.HOSTILE));

            JsonNode message = slack.accepted().get(0).json();
            Map<String, List<String>> texts = message.get("blocks")
                    .valueStream()
                    .map(block -> block.get("text"))
                    .collect(Collectors.groupingBy(
                            text -> text.get("type").asText(),
                            Collectors.mapping(text -> text.get("text").asText(), Collectors.toList())));
            assertThat(texts.get("plain_text"))
                    .hasSize(6)
                    .noneMatch(text -> text.contains("<"))
                    .last()
                    .asString()
                    .startsWith("5. 😀 &lt;!channel&gt;");
            assertThat(texts.get("mrkdwn"))
                    .hasSize(6)
                    .allMatch(link -> link.matches("<https://watch.example.org/[\\w/?=:-]+\\|[\\p{L} ]+>"));
            assertThat(message.get("text").asText()).isEqualTo("Solvency Watch — сповіщень: 12");
            assertThat(message.get("unfurl_links").asBoolean(true)).isFalse();
        }
    }

    @Test
    void telegramGetsNamesAndNotesOnlyInsideCodeEntities() throws Exception {
        try (TelegramStandIn telegram = new TelegramStandIn(clock)) {
            NotifySamples.digestSender(folder, telegram.destination())
                    .send(NotifySamples.messageWith(NotifySamples.HOSTILE));

            JsonNode message = telegram.accepted().get(0).json();
            StringBuilder outside = new StringBuilder(message.get("text").asText());
            assertThat(message.get("entities")).hasSize(15).allSatisfy(entity -> {
                int from = entity.get("offset").asInt();
                int length = entity.get("length").asInt();
                assertThat(entity.get("type").asText()).isEqualTo("code");
                assertThat(outside.substring(from, from + length)).startsWith("😀 <!channel>");
                outside.replace(from, from + length, " ".repeat(length));
            });
            assertThat(outside).contains("/inbox?since=").doesNotContain("@", "<", "t.example");
            assertThat(message.has("parse_mode")).isFalse();
            assertThat(message.at("/link_preview_options/is_disabled").asBoolean())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"&", "😀"})
    void theLongestNamesAndNotesStayWithinTheLimits(String sign) throws Exception {
        DigestMessage longest = NotifySamples.messageWith(sign.repeat(5000));
        try (SlackStandIn slack = new SlackStandIn(clock);
                TelegramStandIn telegram = new TelegramStandIn(clock)) {
            NotifySamples.digestSender(folder, slack.destination()).send(longest);
            NotifySamples.digestSender(folder, telegram.destination()).send(longest);

            assertThat(List.of(slack, telegram))
                    .allSatisfy(service -> assertThat(service.accepted())
                            .singleElement()
                            .satisfies(request ->
                                    assertThat(request.body()).contains("/companies/99000002", "/inbox?since=")));
        }
    }

    @Test
    void eachServiceSaysHowLongToWaitInItsOwnWay() throws Exception {
        try (SlackStandIn slack = new SlackStandIn(clock);
                TelegramStandIn telegram = new TelegramStandIn(clock)) {
            for (var service :
                    Map.of(slack.destination(), 30, telegram.destination(), 35).entrySet()) {
                Sender sender = NotifySamples.digestSender(folder, service.getKey());
                sender.sendTest(Language.EN);

                assertThatThrownBy(() -> sender.sendTest(Language.EN))
                        .hasMessageStartingWith("HTTP 429")
                        .isInstanceOfSatisfying(
                                DeliveryException.class,
                                e -> assertThat(e.retryAfter()).hasSeconds(service.getValue()));
            }
        }
    }
}
