package org.solvencywatch.cli;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.embedded.Loopback;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.web.Token;
import org.solvencywatch.web.WebServer;
import picocli.CommandLine.Option;

/** The flags that say where the console, the API, metrics and health are served, and to whom. */
final class HttpOptions {
    private static final int SOUND_TOKEN = 16;

    @Option(
            names = "--http-host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Any but a loopback one needs --http-token.")
    String host = Loopback.HOST;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            converter = Port.class,
            description = "For the console, the API, metrics and health.")
    int port = Port.HTTP;

    @Option(
            names = "--http-token",
            paramLabel = "SECRET",
            description = "Guards all but health and metrics. Safer as a variable or in the settings file.")
    @Nullable
    String token;

    @Option(names = "--upload-limit", paramLabel = "MB", description = "The most that one request can upload.")
    int uploadLimit = 50;

    /** Refuses a wrong call before anything is started or written. */
    void check(Main main) {
        String secret = secret();
        main.secrets.add(secret);
        if (uploadLimit < 1 || uploadLimit > 10_000) {
            throw new WrongCall("upload-limit: " + uploadLimit + " is outside 1 to 10000 MB");
        }
        if (secret.isEmpty() && !address().isLoopbackAddress()) {
            throw new WrongCall("http-host: " + Excerpt.of(host)
                    + " is not a loopback address, so it needs --http-token (or SOLVENCY_HTTP_TOKEN)");
        }
        if (!secret.matches("[ -~]*")) {
            throw new WrongCall("http-token: use printable ASCII, which is what an HTTP header can carry");
        }
        if (!secret.isEmpty() && secret.length() < SOUND_TOKEN) {
            main.terminal.say(
                    "solvency: http-token has fewer than " + SOUND_TOKEN + " characters, and could be guessed");
        }
    }

    WebServer.Listener listener(Language language) {
        return new WebServer.Listener(address(), port, secret().isEmpty() ? null : new Token(secret()), language);
    }

    @SuppressWarnings("AddressSelection") // A server listens on one.
    InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new WrongCall("http-host: " + Excerpt.of(host) + " is not an address or a known name");
        }
    }

    /** One that was read from a file tends to end in a line break. */
    private String secret() {
        return Objects.toString(token, "").strip();
    }
}
