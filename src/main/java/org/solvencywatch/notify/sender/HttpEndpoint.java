package org.solvencywatch.notify.sender;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.solvencywatch.wire.UnavailableException;

/** A URL that takes JSON by POST. Its path and query are secret. Redirects are not followed. */
public final class HttpEndpoint {

    /** What the server answered. {@code retryAfter} is zero where it asked for no delay. */
    record Reply(int status, String body, Duration retryAfter) {

        boolean isSuccess() {
            return status / 100 == 2;
        }

        String statusText() {
            return "HTTP " + status + (status / 100 == 3 ? ", a redirect, which is not followed" : "");
        }
    }

    private final URI url;
    private final HttpClient client;
    private final Duration timeout;
    private final Clock clock;

    /** The time-out covers the whole exchange, from connecting to the end of the response. */
    public HttpEndpoint(URI url, SSLContext tls, Duration timeout, Clock clock) {
        this.url = url;
        this.timeout = timeout;
        this.clock = clock;
        client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(timeout)
                .sslContext(tls)
                .build();
    }

    String origin() {
        return url.getScheme() + "://" + url.getRawAuthority();
    }

    Reply post(JsonNode body) throws DeliveryException, InterruptedException {
        return post(body.toString().getBytes(UTF_8), Map.of());
    }

    Reply post(byte[] body, Map<String, String> headers) throws DeliveryException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .header("Content-Type", "application/json")
                .header("User-Agent", "solvency-watch")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        var exchange = client.sendAsync(request.build(), head -> new TruncatingBodySubscriber());
        try {
            HttpResponse<String> response = exchange.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return new Reply(
                    response.statusCode(),
                    response.body(),
                    response.headers()
                            .firstValue("Retry-After")
                            .map(this::delay)
                            .orElse(Duration.ZERO));
        } catch (TimeoutException e) {
            throw new DeliveryException("no complete answer within " + timeout.toSeconds() + " s");
        } catch (ExecutionException e) {
            throw new DeliveryException(reason(e));
        } finally {
            exchange.cancel(true);
        }
    }

    /** Retry-After holds seconds or an HTTP date. Anything else asks for nothing. */
    private Duration delay(String retryAfter) {
        if (retryAfter.matches("[0-9]{1,12}")) {
            return Duration.ofSeconds(Long.parseLong(retryAfter));
        }
        try {
            Instant until = DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter, Instant::from);
            Duration left = Duration.between(clock.instant(), until);
            return left.isNegative() ? Duration.ZERO : left;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    /** Only TLS messages are passed on: others can quote the response, and that can echo the URL. */
    private static String reason(ExecutionException failure) {
        String reason = "the connection broke, or the answer was not HTTP";
        for (Throwable cause : UnavailableException.chainOf(failure)) {
            if (cause instanceof SSLException) {
                return "TLS failed: " + UnavailableException.rootCause(cause);
            } else if (cause instanceof UnresolvedAddressException) {
                return "the host name is not known";
            } else if (cause instanceof ConnectException) {
                reason = "cannot connect";
            }
        }
        return reason;
    }
}
