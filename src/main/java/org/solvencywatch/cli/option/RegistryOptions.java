package org.solvencywatch.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.service.SecretMasker;
import org.solvencywatch.wire.registry.RegistryClient;
import org.solvencywatch.wire.registry.SslContextFactory;
import picocli.CommandLine.Option;

/** The flags for the schema registry's address, credentials and TLS. */
public final class RegistryOptions {
    private static final Pattern USER_INFO = Pattern.compile("(?s)(\\w+://)(.*)@(.*)");

    @Option(
            names = "--registry-url",
            paramLabel = "URL",
            description = "A schema registry, in place of the embedded one.")
    @Nullable
    String url;

    @Option(
            names = "--registry-port",
            paramLabel = "PORT",
            converter = PortConverter.class,
            description = "The embedded registry's port.")
    int port = PortConverter.REGISTRY;

    @Option(names = "--registry-user", paramLabel = "NAME", description = "For basic authentication.")
    @Nullable
    String user;

    @Option(
            names = "--registry-password",
            paramLabel = "SECRET",
            description = "Safer as a variable or in the settings file.")
    @Nullable
    String password;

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
    public RegistryClient client(SecretMasker secrets) {
        Stream.of(password, truststorePassword, keystorePassword).forEach(secrets::add);
        if ((user == null) != (password == null)) {
            throw new UsageException("registry-user and registry-password go together");
        }
        String address = requireNonNullElse(url, "http://" + LoopbackPorts.HOST + ":" + port);
        String credentials = user == null ? null : user + ":" + password;
        // Confluent's tools take credentials in the URL; they are removed from it here, because it is logged.
        Matcher inline = USER_INFO.matcher(address);
        if (inline.matches()) {
            address = inline.group(1) + inline.group(3);
            credentials = credentials != null ? credentials : decode(inline.group(2));
        }
        return new RegistryClient(parse(address), credentials, tls());
    }

    private static String decode(String userInfo) {
        try {
            return URLDecoder.decode(userInfo.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new UsageException("registry-url: a % in the user or password must be written %25");
        }
    }

    private static URI parse(String address) {
        String wanted = "registry-url: give one address such as https://registry.example.org:8081";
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
