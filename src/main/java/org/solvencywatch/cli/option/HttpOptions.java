package org.solvencywatch.cli.option;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.web.auth.SharedToken;
import picocli.CommandLine.Option;

/** The flags that say where the console, the API, metrics and health are served, and to whom. */
public final class HttpOptions {
    private static final int SAFE_TOKEN_LENGTH = 16;

    @Option(
            names = "--http-host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Any but a loopback one needs --http-token.")
    String host = LoopbackPorts.HOST;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            converter = PortConverter.class,
            description = "For the console, the API, metrics and health.")
    int port = PortConverter.HTTP;

    @Option(
            names = "--http-token",
            paramLabel = "SECRET",
            description = "Guards all but health and metrics. Safer as a variable or in the settings file.")
    @Nullable
    String token;

    @Option(names = "--upload-limit", paramLabel = "MB", description = "The most that one request can upload.")
    int uploadLimit = 50;

    /** Rejects bad flags before anything is started or written. */
    public void check(CommandContext context) {
        String secret = secret();
        context.secrets().add(secret);
        if (uploadLimit < 1 || uploadLimit > 10_000) {
            throw new UsageException("upload-limit: " + uploadLimit + " is outside 1 to 10000 MB");
        }
        if (secret.isEmpty() && !address().isLoopbackAddress()) {
            throw new UsageException("http-host: " + SafeText.quote(host)
                    + " is not a loopback address, so it needs --http-token (or SOLVENCY_HTTP_TOKEN)");
        }
        if (!secret.matches("[ -~]*")) {
            throw new UsageException("http-token: use printable ASCII, which is what an HTTP header can carry");
        }
        if (!secret.isEmpty() && secret.length() < SAFE_TOKEN_LENGTH) {
            context.terminal()
                    .log("solvency: http-token has fewer than " + SAFE_TOKEN_LENGTH
                            + " characters, and could be guessed");
        }
    }

    public WebServer.Config config(Language language) {
        SharedToken shared = secret().isEmpty() ? null : new SharedToken(secret());
        return new WebServer.Config(address(), port, shared, language, uploadLimit);
    }

    @SuppressWarnings("AddressSelection") // A server listens on one address.
    InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new UsageException("http-host: " + SafeText.quote(host) + " is not an address or a known name");
        }
    }

    /** Stripped, because a token that was read from a file often ends in a line break. */
    private String secret() {
        return Objects.toString(token, "").strip();
    }
}
