package org.solvencywatch.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.wire.registry.RegistryClient;
import org.solvencywatch.wire.registry.RegistryConnection;
import org.solvencywatch.wire.registry.RegistryLogin;
import org.solvencywatch.wire.registry.SslContextFactory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for the schema registry's addresses, login and TLS. */
public final class RegistryOptions {
    private static final Pattern USER_INFO = Pattern.compile("(?s)(\\w+://)(.*)@(.*)");

    /** Only before a scheme, since a password in an address can hold a comma. */
    private static final Pattern NEXT_ADDRESS = Pattern.compile("\\s*,\\s*(?=\\w+://)");

    @Option(
            names = "--registry-url",
            paramLabel = "URL",
            description = "A schema registry, in place of the embedded one. For several addresses, put commas between.")
    @Nullable
    String url;

    @Option(
            names = "--registry-port",
            paramLabel = "PORT",
            converter = PortConverter.class,
            description = "The embedded registry's port.")
    int port = PortConverter.REGISTRY;

    @Option(
            names = "--registry-error-wait",
            paramLabel = "SECONDS",
            description =
                    "Rejects a record once the registry has answered 5xx this long for its schema alone. Default: wait for ever.")
    @Nullable
    Integer errorWait;

    @Mixin
    RegistryLoginOptions login;

    @Option(
            names = "--registry-truststore",
            paramLabel = "FILE",
            description = "Authorities to trust: PEM, PKCS#12 or JKS.")
    @Nullable
    Path truststore;

    @Option(names = "--registry-truststore-password", paramLabel = "SECRET")
    @Nullable
    String truststorePassword;

    @Option(
            names = "--registry-keystore",
            paramLabel = "FILE",
            description = "A client certificate and key: PKCS#12 or JKS.")
    @Nullable
    Path keystore;

    @Option(names = "--registry-keystore-password", paramLabel = "SECRET")
    @Nullable
    String keystorePassword;

    /** A client of the registry that the flags name, else of the embedded one. */
    public RegistryClient client(CommandContext context) {
        Stream.of(truststorePassword, keystorePassword).forEach(context.secrets()::add);
        if (errorWait != null && errorWait < 0) {
            throw new UsageException("registry-error-wait: " + errorWait + " is negative");
        }
        SSLContext tls = tls();
        RegistryLogin given = login.login(context, tls);
        List<RegistryConnection.Endpoint> endpoints = NEXT_ADDRESS
                .splitAsStream(requireNonNullElse(url, "http://" + LoopbackPorts.HOST + ":" + port)
                        .strip())
                .map(address -> endpoint(address, given))
                .toList();
        return new RegistryClient(
                new RegistryConnection(endpoints, login.headers(), tls),
                errorWait == null ? null : Duration.ofSeconds(errorWait));
    }

    /** Confluent's tools take credentials in the URL; they are removed from it here, because it is logged. */
    private static RegistryConnection.Endpoint endpoint(String address, @Nullable RegistryLogin given) {
        Matcher inline = USER_INFO.matcher(address);
        if (!inline.matches()) {
            return new RegistryConnection.Endpoint(parse(address), requireNonNullElse(given, RegistryLogin.NONE));
        }
        return new RegistryConnection.Endpoint(
                parse(inline.group(1) + inline.group(3)),
                given != null ? given : RegistryLogin.basic(decode(inline.group(2))));
    }

    private static String decode(String userInfo) {
        try {
            return URLDecoder.decode(userInfo.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new UsageException("registry-url: a % in the user or password must be written %25");
        }
    }

    private static URI parse(String address) {
        String wanted =
                "registry-url: give an address such as https://registry.example.org:8081, or several with commas between";
        try {
            URI uri = new URI(address);
            if (uri.getHost() == null || !address.matches("https?://[^,?#]*")) {
                throw new UsageException(wanted);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new UsageException(wanted);
        }
    }

    private @Nullable SSLContext tls() {
        try {
            return truststore == null && keystore == null
                    ? null
                    : SslContextFactory.context(truststore, truststorePassword, keystore, keystorePassword);
        } catch (IOException | GeneralSecurityException e) {
            throw new UsageException("registry-truststore or registry-keystore cannot be used: " + e);
        }
    }
}
