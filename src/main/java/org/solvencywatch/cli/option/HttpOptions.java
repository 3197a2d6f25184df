package org.solvencywatch.cli.option;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.web.WebServer;
import org.solvencywatch.web.auth.SharedToken;
import org.solvencywatch.web.tls.PemFiles;
import org.solvencywatch.web.tls.UnusableCertificateException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where the console, the API, metrics and health are served, and to whom. */
public final class HttpOptions {
    private static final int SAFE_TOKEN_LENGTH = 16;

    @Option(
            names = "--http-host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Any but a loopback one needs --http-token or --oidc-issuer.")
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

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "The address at which people reach the console, for sign-in and links.")
    @Nullable
    String publicUrl;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "Serve HTTPS with this PEM certificate chain.")
    @Nullable
    Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key in PEM, not encrypted.")
    @Nullable
    Path key;

    @Mixin
    OidcOptions oidc;

    @Option(names = "--upload-limit", paramLabel = "MB", description = "The most that one request can upload.")
    int uploadLimit = 50;

    /** Rejects bad flags before anything is started or written. */
    public void check(CommandContext context) {
        String secret = secret();
        context.secrets().add(secret);
        if (uploadLimit < 1 || uploadLimit > 10_000) {
            throw new UsageException("upload-limit: " + uploadLimit + " is outside 1 to 10000 MB");
        }
        oidc.check(context);
        boolean hasProvider = oidc.settings() != null;
        if (secret.isEmpty() && !hasProvider && !address().isLoopbackAddress()) {
            throw new UsageException(
                    "http-host: " + SafeText.quote(host)
                            + " is not a loopback address, so it needs --http-token (or SOLVENCY_HTTP_TOKEN), or --oidc-issuer");
        }
        if (!secret.matches("[ -~]*")) {
            throw new UsageException("http-token: use printable ASCII, which is what an HTTP header can carry");
        }
        if (!secret.isEmpty() && secret.length() < SAFE_TOKEN_LENGTH) {
            context.terminal()
                    .log("solvency: http-token has fewer than " + SAFE_TOKEN_LENGTH
                            + " characters, and could be guessed");
        }
        if (publicAddress() == null && hasProvider && address().isAnyLocalAddress()) {
            context.terminal().log("solvency: with no --public-url, only a browser on this machine can sign in");
        }
        checkCertificate();
    }

    public WebServer.Config config(Language language) {
        SharedToken shared = secret().isEmpty() ? null : new SharedToken(secret());
        return new WebServer.Config(
                address(), port, publicAddress(), tls(), shared, oidc.settings(), language, uploadLimit);
    }

    private @Nullable URI publicAddress() {
        if (publicUrl == null || publicUrl.isBlank()) {
            return null;
        }
        URI address = WebAddressParser.parse(
                "public-url", publicUrl.strip().replaceFirst("/$", ""), "https://solvency.example.org");
        if (!address.getRawPath().isEmpty()) {
            throw new UsageException("public-url: the console must be at the root of its host, so give no path");
        }
        return address;
    }

    private @Nullable PemFiles tls() {
        if ((certificate == null) != (key == null)) {
            throw new UsageException("tls-cert and tls-key go together");
        }
        return certificate == null || key == null ? null : new PemFiles(certificate, key);
    }

    private void checkCertificate() {
        PemFiles files = tls();
        try {
            if (files != null) {
                files.read();
            }
        } catch (UnusableCertificateException e) {
            throw new UsageException("tls-cert and tls-key: " + e.getMessage());
        }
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
