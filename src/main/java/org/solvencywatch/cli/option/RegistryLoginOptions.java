package org.solvencywatch.cli.option;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.web.shared.LoopbackHosts;
import org.solvencywatch.wire.registry.ClientCredentialsLogin;
import org.solvencywatch.wire.registry.RegistryConnection;
import org.solvencywatch.wire.registry.RegistryLogin;
import picocli.CommandLine.Option;

/** The flags for signing in to the schema registry: with a password, a bearer token or OAuth client credentials. */
final class RegistryLoginOptions {
    @Option(names = "--registry-user", paramLabel = "NAME", description = "For basic authentication.")
    @Nullable
    String user;

    @Option(
            names = "--registry-password",
            paramLabel = "SECRET",
            description = "Safer as a variable or in the settings file.")
    @Nullable
    String password;

    @Option(names = "--registry-token", paramLabel = "SECRET", description = "A fixed bearer token.")
    @Nullable
    String token;

    @Option(
            names = "--registry-oauth-url",
            paramLabel = "URL",
            description = "A token endpoint, for signing in with OAuth client credentials.")
    @Nullable
    String tokenEndpoint;

    @Option(names = "--registry-oauth-client-id", paramLabel = "ID")
    @Nullable
    String clientId;

    @Option(names = "--registry-oauth-client-secret", paramLabel = "SECRET")
    @Nullable
    String clientSecret;

    @Option(names = "--registry-oauth-scopes", paramLabel = "SCOPES", description = "With commas between.")
    @Nullable
    String scopes;

    @Option(
            names = "--registry-logical-cluster",
            paramLabel = "ID",
            description = "The registry's id, which Confluent Cloud wants with a token.")
    @Nullable
    String logicalCluster;

    @Option(
            names = "--registry-identity-pool",
            paramLabel = "ID",
            description = "The identity pool, which Confluent Cloud wants with a token.")
    @Nullable
    String identityPool;

    /** Null where no flag gives one. */
    @Nullable
    RegistryLogin login(CommandContext context, @Nullable SSLContext tls) {
        Stream.of(password, token, clientSecret)
                .filter(Objects::nonNull)
                .map(String::strip)
                .forEach(context.secrets()::add);
        if ((user == null) != (password == null)) {
            throw new UsageException("registry-user and registry-password go together");
        }
        boolean oauth = Stream.of(tokenEndpoint, clientId, clientSecret, scopes).anyMatch(Objects::nonNull);
        if (Stream.of(user != null, token != null, oauth).filter(given -> given).count() > 1) {
            throw new UsageException("give only one of registry-user, registry-token and registry-oauth-url");
        }
        if (user != null) {
            return RegistryLogin.basic(user + ":" + password);
        }
        if (token != null) {
            return RegistryLogin.bearer(headerValue("registry-token", token));
        }
        return oauth ? clientCredentials(context, tls) : null;
    }

    private RegistryLogin clientCredentials(CommandContext context, @Nullable SSLContext tls) {
        if (tokenEndpoint == null || clientId == null || clientId.isBlank() || clientSecret == null) {
            throw new UsageException(
                    "registry-oauth-url, registry-oauth-client-id and registry-oauth-client-secret go together");
        }
        URI endpoint = WebAddressParser.parse("registry-oauth-url", tokenEndpoint, "https://id.example.org/token");
        if (!LoopbackHosts.isHttpsOrLoopback(endpoint)) {
            throw new UsageException("registry-oauth-url: it must be https, since the client's secret is sent to it");
        }
        return new ClientCredentialsLogin(endpoint, clientId, clientSecret.strip(), scopes, tls, context.clock());
    }

    Map<String, String> headers() {
        Map<String, String> headers = new HashMap<>();
        if (logicalCluster != null) {
            headers.put("target-sr-cluster", headerValue("registry-logical-cluster", logicalCluster));
        }
        if (identityPool != null) {
            headers.put("Confluent-Identity-Pool-Id", headerValue("registry-identity-pool", identityPool));
        }
        return headers;
    }

    /** A secret that was read from a file often ends with a line break. */
    private static String headerValue(String flag, String text) {
        if (!RegistryConnection.isHeaderValue(text.strip())) {
            throw new UsageException(flag + ": it must be one word of Latin letters, digits and signs");
        }
        return text.strip();
    }
}
