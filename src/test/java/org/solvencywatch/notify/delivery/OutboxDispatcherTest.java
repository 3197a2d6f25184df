package org.solvencywatch.notify.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.notify.NotifySamples.alert;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.NotifySamples;
import org.solvencywatch.notify.RecordingServer;
import org.solvencywatch.notify.RecordingServer.Answer;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.notify.SlackStandIn;
import org.solvencywatch.notify.SteppedClock;
import org.solvencywatch.notify.StubDesk;
import org.solvencywatch.notify.TelegramStandIn;
import org.solvencywatch.notify.config.Subscription;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.notify.sender.HttpEndpoint;
import org.solvencywatch.notify.sender.WebhookSender;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;

/** Timelines of gathering, sending and retrying, on a clock that the test moves in steps of 100 ms. */
class OutboxDispatcherTest {

    private final SteppedClock clock = new SteppedClock();
    private final Instant start = clock.instant();

    @TempDir
    Path folder;

    private Outbox outbox;
    private OutboxDispatcher dispatcher;
    private SubscriptionMetrics metrics;

    private void subscribe(String destination) throws Exception {
        Subscription subscription = NotifySamples.subscriptionTo(folder, destination);
        outbox = Outbox.of(subscription, NotifySamples.CONSOLE, new StubDesk(), clock);
        metrics = new SubscriptionMetrics(subscription, new SimpleMeterRegistry(), clock);
        dispatcher = new OutboxDispatcher(
                subscription.destination(),
                outbox,
                new RateLimiter(subscription.destination().sender().spacing()),
                metrics,
                clock);
    }

    /** Alerts that were published just now; the higher the number, the higher the priority. */
    private void read(int from, int count) {
        outbox.add(
                IntStream.range(from, from + count)
                        .mapToObj(number -> alert(number, number / 1e5))
                        .map(event -> new PublishedEvent(
                                event.topic(),
                                event.partition(),
                                event.offset(),
                                clock.instant(),
                                event.company(),
                                event.priority(),
                                event.json()))
                        .toList(),
                count,
                clock.instant());
    }

    private void pass(double seconds) throws InterruptedException {
        for (int step = 0; step < Math.round(seconds * 10); step++) {
            clock.advance(Duration.ofMillis(100));
            dispatcher.sendIfDue(true);
        }
    }

    private static List<String> subjects(RecordingServer slack) {
        return slack.accepted().stream()
                .map(request -> request.json().get("text").asText())
                .toList();
    }

    private static List<String> codes(int count) {
        return IntStream.range(0, count).mapToObj(NotifySamples::code).toList();
    }

    @Test
    void aLoneAlertGoesOutWhenItsWaitIsOver() throws Exception {
        try (SlackStandIn slack = new SlackStandIn(clock)) {
            subscribe(slack.destination());
            read(0, 1);
            pass(0.9);
            assertThat(slack.requests()).isEmpty();
            read(1, 1);
            pass(0.1);
            assertThat(subjects(slack)).containsExactly("Solvency Watch: 2 alerts");
        }
    }

    @Test
    void theNextWaitCountsFromTheEndOfASlowSend() throws Exception {
        try (RecordingServer slow = new RecordingServer() {
            @Override
            protected Answer answer(Received request) {
                clock.advance(Duration.ofSeconds(3));
                return Answer.of(200, "ok");
            }
        }) {
            Subscription usual = NotifySamples.subscriptionTo(folder, "{slack: '" + slow.origin() + "'}");
            outbox = Outbox.of(usual, NotifySamples.CONSOLE, new StubDesk(), clock);
            outbox.add(List.of(alert(1, 0.01)), 1, clock.instant());
            outbox.send();
            outbox.add(List.of(alert(2, 0.01)), 1, clock.instant());

            assertThat(outbox.isDue(clock.instant().plusMillis(999), true)).isFalse();
            assertThat(outbox.isDue(clock.instant().plusSeconds(1), true)).isTrue();
        }
    }

    @Test
    void seventeenThousandAlertsInSeventySecondsAreOneDigest() throws Exception {
        try (SlackStandIn slack = new SlackStandIn(clock)) {
            subscribe(slack.destination());
            for (int from = 0; from < 17_000; from += 500) {
                read(from, 500);
                pass(2.1);
            }
            assertThat(outbox.firstOffsets().values()).containsExactlyInAnyOrder(0L, 1L);
            pass(10);

            assertThat(subjects(slack)).containsExactly("Solvency Watch: 17,000 alerts");
            assertThat(slack.accepted().get(0).body()).contains("1. ТОВ «Верба-16999»", "5. ТОВ «Верба-16995»");
            assertThat(outbox.firstOffsets()).isEmpty();
        }
    }

    @Test
    void aLoadThatNeverEndsHoldsADigestForFiveMinutesEvenIfFewOfItsEventsAreSelected() throws Exception {
        try (SlackStandIn slack = new SlackStandIn(clock)) {
            subscribe(slack.destination());
            for (int second = 0; second < 400; second++) {
                read(second, 1);
                outbox.add(List.of(), 100, clock.instant());
                pass(1);
            }
            assertThat(subjects(slack)).containsExactly("Solvency Watch: 301 alerts");
        }
    }

    @Test
    void afterRetryAfterOneDigestCoversAllThatWasMissed() throws Exception {
        try (SlackStandIn slack = new SlackStandIn(clock)) {
            subscribe(slack.destination());
            read(0, 1);
            pass(0.9);
            NotifySamples.digestSender(folder, slack.destination()).sendTest(Language.EN);
            for (int second = 1; second <= 30; second++) {
                pass(1);
                read(second, 1);
            }
            assertThat(slack.statuses()).containsExactly(200, 429);
            pass(1);
            assertThat(subjects(slack)).hasSize(2).last().isEqualTo("Solvency Watch: 31 alerts");
        }
    }

    @Test
    void aTelegramGroupIsNeverSentMoreThanItTakes() throws Exception {
        try (TelegramStandIn telegram = new TelegramStandIn(clock)) {
            subscribe(telegram.destination());
            for (int second = 0; second < 70; second++) {
                read(second, 1);
                pass(1);
            }
            pass(3);
            assertThat(telegram.statuses()).hasSizeGreaterThan(20).containsOnly(200);
            assertThat(metrics.events.count()).isEqualTo(70);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 400, 410, 500})
    void aBatchIsRetriedUnchangedWithACappedBackOffWhateverTheRefusal(int status) throws Exception {
        try (RecordingWebhook webhook = new RecordingWebhook()) {
            List<Duration> tries = Collections.synchronizedList(new ArrayList<>());
            webhook.answerWith(request -> {
                tries.add(Duration.between(start, clock.instant()));
                return Answer.of(status, "");
            });
            subscribe(webhook.destination());
            read(0, 2);
            pass(2);
            assertThat(tries).hasSize(2);
            read(2, 1);
            pass(120);
            assertThat(tries).hasSizeBetween(10, 12);
            assertThat(dispatcher.isFailing()).isTrue();
            assertThat(outbox.firstOffsets().values()).containsExactlyInAnyOrder(0L, 1L);
            webhook.answerWith(200);
            pass(20.2);

            assertThat(TestJson.fields(webhook.events(), "company_id")).isEqualTo(codes(3));
            assertThat(webhook.requests().subList(0, tries.size() + 1).stream()
                            .map(request -> request.headers().getFirst("webhook-id") + request.body())
                            .distinct())
                    .hasSize(1);
            assertThat(webhook.accepted())
                    .extracting(request -> request.headers().getFirst("webhook-id"))
                    .hasSize(2)
                    .doesNotHaveDuplicates();
            assertThat(metrics.failures.count()).isEqualTo(tries.size());
            assertThat(dispatcher.isFailing()).isFalse();
        }
    }

    @Test
    void eachTryIsSignedWithItsOwnTime() throws Exception {
        try (RecordingWebhook webhook = new RecordingWebhook()) {
            var endpoint =
                    new HttpEndpoint(URI.create(webhook.origin()), SSLContext.getDefault(), JarProcess.PATIENCE, clock);
            var sender = new WebhookSender(
                    endpoint, Base64.getDecoder().decode(RecordingWebhook.SECRET.substring(6)), clock);
            sender.send("risk", List.of("{}"));
            clock.advance(Duration.ofSeconds(7));
            sender.send("risk", List.of("{}"));

            assertThat(webhook.accepted())
                    .extracting(request ->
                            Long.parseLong(request.headers().getFirst("webhook-timestamp")) - start.getEpochSecond())
                    .containsExactly(0L, 7L);
        }
    }

    @Test
    void batchesAreBoundedAndShrinkAfter413() throws Exception {
        try (RecordingWebhook webhook = new RecordingWebhook()) {
            webhook.answerWith(request -> Answer.of(request.body().length() > 50_000 ? 413 : 200, ""));
            subscribe(webhook.destination());
            read(0, 250);
            assertThat(outbox.isFull()).isTrue();
            pass(20);

            assertThat(webhook.statuses()).contains(413);
            assertThat(webhook.requests()).allSatisfy(request -> {
                assertThat(request.json().get("events").size()).isBetween(1, WebhookOutbox.MAX_EVENTS);
                assertThat(request.body().getBytes(UTF_8).length).isLessThan(WebhookOutbox.MAX_BYTES + 200);
            });
            assertThat(TestJson.fields(webhook.events(), "company_id")).isEqualTo(codes(250));
        }
    }
}
