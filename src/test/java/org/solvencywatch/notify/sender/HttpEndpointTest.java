package org.solvencywatch.notify.sender;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestFiling;

class HttpEndpointTest {

    private static HttpEndpoint.Reply post(String origin, Duration timeout) throws Exception {
        return new HttpEndpoint(
                        URI.create(origin + RecordingWebhook.PATH),
                        SSLContext.getDefault(),
                        timeout,
                        Clock.fixed(TestFiling.NOW, ZoneOffset.UTC))
                .post(new byte[1], Map.of());
    }

    /** The server sends the head, and then the body again and again. */
    private static HttpEndpoint.Reply postTo(String head, String body, Duration timeout) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 0, LoopbackPorts.ADDRESS)) {
            new Thread(() -> {
                        try (Socket client = server.accept()) {
                            client.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
                            while (true) {
                                LockSupport.parkNanos(10_000_000);
                                client.getOutputStream().write(body.getBytes(UTF_8));
                                client.getInputStream()
                                        .readNBytes(client.getInputStream().available());
                                if (body.isEmpty()) {
                                    client.getInputStream().readAllBytes();
                                    return;
                                }
                            }
                        } catch (IOException e) {
                            // The client has hung up.
                        }
                    })
                    .start();
            return post("http://" + LoopbackPorts.HOST + ":" + server.getLocalPort(), timeout);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "120 | 120",
                "Mon, 01 Jun 2026 00:01:30 GMT | 90",
                "Sun, 31 May 2026 00:00:00 GMT | 0",
                "soon | 0",
                "-5 | 0"
            })
    void retryAfterIsSecondsOrADate(String header, long seconds) throws Exception {
        assertThat(postTo("HTTP/1.1 503 Busy\r\nContent-Length: 0\r\nRetry-After: " + header, "", JarProcess.PATIENCE)
                        .retryAfter())
                .hasSeconds(seconds);
    }

    @Test
    void aRedirectIsNotFollowed() throws Exception {
        try (RecordingWebhook elsewhere = new RecordingWebhook()) {
            HttpEndpoint.Reply reply = postTo(
                    "HTTP/1.1 307 Moved\r\nContent-Length: 0\r\nLocation: " + elsewhere.origin(),
                    "",
                    JarProcess.PATIENCE);

            assertThat(reply.statusText()).isEqualTo("HTTP 307, a redirect, which is not followed");
            assertThat(elsewhere.requests()).isEmpty();
        }
    }

    @Test
    void anEndlessBodyIsCutShort() throws Exception {
        assertThat(postTo("HTTP/1.1 200 OK\r\nContent-Length: 999999999999", "x".repeat(50_000), JarProcess.PATIENCE)
                        .body())
                .hasSize(64 * 1024);
    }

    @Test
    void theTimeOutCoversABodyThatTrickles() {
        assertThatThrownBy(() -> postTo("HTTP/1.1 200 OK\r\nContent-Length: 60000", "x", Duration.ofSeconds(1)))
                .hasMessage("no complete answer within 1 s");
    }

    @Test
    void noFailureRepeatsTheUrl() {
        assertThatThrownBy(() -> postTo("Cannot POST " + RecordingWebhook.PATH, "", JarProcess.PATIENCE))
                .hasMessage("the connection broke, or the answer was not HTTP")
                .hasNoCause();
        assertThatThrownBy(() ->
                        post("http://" + LoopbackPorts.HOST + ":" + LoopbackPorts.freePort(0), JarProcess.PATIENCE))
                .hasMessage("cannot connect");
    }
}
