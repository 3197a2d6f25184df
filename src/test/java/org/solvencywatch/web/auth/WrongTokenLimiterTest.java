package org.solvencywatch.web.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.NOW;
import static org.solvencywatch.web.auth.GuardedConsole.bearer;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.embedded.LoopbackPorts;

class WrongTokenLimiterTest {
    private static final String TOKEN = "a-made-up-token-for-tests";
    private static final String API = "/api/v1/sectors";

    private final WrongTokenLimiter limiter = new WrongTokenLimiter();

    @Test
    void theFormAndTheHeaderShareOneLimitUnderWhichRightAndWrongLookAlike(@TempDir Path folder) throws Exception {
        try (var console = new GuardedConsole(folder, LoopbackPorts.freePort(0), List.of("--http-token=" + TOKEN))) {
            String cookie = console.send("POST", "/sign-in", "token=" + TOKEN)
                    .headers()
                    .firstValue("Set-Cookie")
                    .orElseThrow();
            for (int i = 0; i < WrongTokenLimiter.TRIES / 2; i++) {
                assertThat(console.get(API).statusCode())
                        .as("no token is no try")
                        .isEqualTo(401);
                assertThat(console.get(API, bearer(TOKEN)).statusCode()).isEqualTo(200);
                assertThat(console.get(API, "Authorization", "Bearer " + i, "X-Forwarded-For", "192.0.2." + i)
                                .statusCode())
                        .isEqualTo(401);
                assertThat(console.send("POST", "/sign-in", "token=" + i).body())
                        .contains("That is not the token");
            }
            for (String offered : List.of(TOKEN, "wrong")) {
                for (var reply : List.of(
                        console.get(API, bearer(offered)), console.send("POST", "/sign-in", "token=" + offered))) {
                    assertThat(reply.statusCode()).isEqualTo(429);
                    assertThat(reply.body()).contains("Too many wrong tokens");
                    assertThat(reply.headers().firstValueAsLong("Retry-After").orElseThrow())
                            .isBetween(1L, 60L);
                    assertThat(reply.headers().firstValue("Set-Cookie")).isEmpty();
                }
            }
            assertThat(console.get(API, "Cookie", cookie.replaceFirst(";.*", ""))
                            .statusCode())
                    .isEqualTo(200);
            assertThat(console.get("/metrics").statusCode()).isEqualTo(200);
            console.advance(WrongTokenLimiter.WINDOW);
            assertThat(console.get(API, bearer(TOKEN)).statusCode()).isEqualTo(200);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "192.0.2.1, 192.0.2.1, false",
        "192.0.2.1, 192.0.2.2, true",
        "2001:db8::1, 2001:db8::ffff, false",
        "2001:db8::1, 2001:db8:0:1::1, true"
    })
    void aClientIsAnAddressOrAnIpv6Network(InetAddress guesser, InetAddress other, boolean letIn) {
        guess(guesser, WrongTokenLimiter.TRIES);
        assertThat(limiter.attempt(other, NOW, () -> true).accepted()).isEqualTo(letIn);
    }

    @Test
    void parallelGuessesGetNoMoreTries() {
        AtomicInteger compared = new AtomicInteger();
        IntStream.range(0, 1000)
                .parallel()
                .forEach(i -> limiter.attempt(LoopbackPorts.ADDRESS, NOW, () -> compared.incrementAndGet() < 0));
        assertThat(compared).hasValue(WrongTokenLimiter.TRIES);
    }

    @Test
    void aFloodOfAddressesFreesNoGuesserAndSharesOneCount() throws Exception {
        guess(LoopbackPorts.ADDRESS, WrongTokenLimiter.TRIES);
        for (int i = 1; i < WrongTokenLimiter.ADDRESSES + WrongTokenLimiter.TRIES; i++) {
            guess(InetAddress.getByAddress(ByteBuffer.allocate(4).putInt(i).array()), 1);
        }
        InetAddress newcomer = InetAddress.getByAddress(new byte[] {10, 0, 0, 1});
        for (InetAddress client : List.of(LoopbackPorts.ADDRESS, newcomer)) {
            assertThat(limiter.attempt(client, NOW.plusSeconds(15), () -> true).retryAfter())
                    .hasSeconds(45);
        }
        assertThat(limiter.attempt(newcomer, NOW.plusSeconds(60), () -> true).accepted())
                .isTrue();
    }

    private void guess(InetAddress client, int times) {
        IntStream.range(0, times).forEach(i -> limiter.attempt(client, NOW, () -> false));
    }
}
