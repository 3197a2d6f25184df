package org.solvencywatch.cli.option;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.web.oidc.ClaimMapping;
import org.solvencywatch.web.oidc.OidcSettings;
import org.solvencywatch.web.shared.LoopbackHosts;
import org.solvencywatch.web.shared.Role;
import picocli.CommandLine.Option;

/** The flags of sign-in through an OpenID provider. */
public final class OidcOptions {
    private static final int SESSION_SECRET_LENGTH = 32;
    private static final int LONGEST_SESSION_HOURS = 168;

    /** A name from LDAP has commas of its own, which are written with a backslash. */
    private static final Pattern LIST_SEPARATOR = Pattern.compile("(?<!\\\\),");

    @Option(names = "--oidc-issuer", paramLabel = "URL", description = "Sign in through this OpenID provider.")
    @Nullable
    String issuer;

    @Option(names = "--oidc-client-id", paramLabel = "ID", description = "The console's id at the provider.")
    @Nullable
    String clientId;

    @Option(
            names = "--oidc-client-secret",
            paramLabel = "SECRET",
            description = "None for a public client. Safer as a variable or in the settings file.")
    @Nullable
    String clientSecret;

    @Option(
            names = "--oidc-audience",
            paramLabel = "NAME",
            description = "What bearer tokens must be issued for, if not the client id.")
    @Nullable
    String audience;

    @Option(names = "--oidc-scopes", paramLabel = "SCOPES", description = "The scopes to ask for besides openid.")
    String scopes = "profile,email";

    @Option(
            names = "--oidc-name-claim",
            paramLabel = "CLAIMS",
            description = "The first of these that is present names the user.")
    String nameClaims = "preferred_username,email,sub";

    @Option(
            names = "--oidc-roles-claim",
            paramLabel = "CLAIM",
            description = "The claim with a user's groups or roles, such as realm_access.roles.")
    String rolesClaim = "roles";

    @Option(names = "--oidc-viewers", paramLabel = "GROUPS", description = "The groups that may read.")
    @Nullable
    String viewers;

    @Option(
            names = "--oidc-analysts",
            paramLabel = "GROUPS",
            description = "The groups that may change cases and portfolios too.")
    @Nullable
    String analysts;

    @Option(names = "--oidc-admins", paramLabel = "GROUPS", description = "The groups that may upload filings too.")
    @Nullable
    String admins;

    @Option(names = "--oidc-session-hours", paramLabel = "HOURS", description = "How long a sign-in lasts.")
    int sessionHours = 8;

    @Option(
            names = "--oidc-session-secret",
            paramLabel = "SECRET",
            description = "Encrypts the session cookies, in place of the client secret.")
    @Nullable
    String sessionSecret;

    void check(CommandContext context) {
        Stream.of(clientSecret, sessionSecret).map(OidcOptions::stripped).forEach(context.secrets()::add);
        OidcSettings settings = settings();
        if (settings != null && settings.sessionSecret() == null) {
            context.terminal()
                    .log(
                            "solvency: with no --oidc-session-secret, sessions end at a restart, and do not work across two consoles");
        }
    }

    /** Null where no provider is named. */
    @Nullable
    OidcSettings settings() {
        String address = stripped(issuer);
        String client = stripped(clientId);
        if (address == null
                && Stream.of(clientId, clientSecret, audience, viewers, analysts, admins)
                        .allMatch(flag -> stripped(flag) == null)) {
            return null;
        }
        if (address == null || client == null) {
            throw new UsageException("sign-in through a provider needs both --oidc-issuer and --oidc-client-id");
        }
        URI provider = WebAddressParser.parse("oidc-issuer", address, "https://login.example.org/realms/bank");
        if (!LoopbackHosts.isHttpsOrLoopback(provider)) {
            throw new UsageException("oidc-issuer: use https; plain http is for a provider on loopback only");
        }
        if (sessionHours < 1 || sessionHours > LONGEST_SESSION_HOURS) {
            throw new UsageException(
                    "oidc-session-hours: " + sessionHours + " is outside 1 to " + LONGEST_SESSION_HOURS);
        }
        return new OidcSettings(
                provider,
                client,
                stripped(clientSecret),
                requireNonNullElse(stripped(audience), client),
                Pattern.compile("[,\\s]+")
                        .splitAsStream("openid " + scopes)
                        .distinct()
                        .toList(),
                claims(),
                Duration.ofHours(sessionHours),
                cookieSecret());
    }

    private ClaimMapping claims() {
        if (list(nameClaims).isEmpty() || rolesClaim.isBlank()) {
            throw new UsageException(
                    (rolesClaim.isBlank() ? "oidc-roles-claim" : "oidc-name-claim") + ": name a claim");
        }
        Map<String, Role> roles = new HashMap<>();
        list(viewers).forEach(group -> roles.put(group, Role.VIEWER));
        list(analysts).forEach(group -> roles.put(group, Role.ANALYST));
        list(admins).forEach(group -> roles.put(group, Role.ADMIN));
        // Once any group is named, an unrelated group that happens to be called "admin" must not count.
        if (roles.isEmpty()) {
            Stream.of(Role.values()).forEach(role -> roles.put(role.name().toLowerCase(Locale.ROOT), role));
        }
        return new ClaimMapping(list(nameClaims), rolesClaim.strip(), roles);
    }

    /** A short secret is not used, since any user could try guesses against their own cookie offline. */
    private @Nullable String cookieSecret() {
        String own = stripped(sessionSecret);
        if (own != null && own.length() < SESSION_SECRET_LENGTH) {
            throw new UsageException("oidc-session-secret: use at least " + SESSION_SECRET_LENGTH
                    + " characters, as from openssl rand -hex 24");
        }
        String secret = own != null ? own : stripped(clientSecret);
        return secret == null || secret.length() < SESSION_SECRET_LENGTH ? null : secret;
    }

    private static List<String> list(@Nullable String names) {
        return LIST_SEPARATOR
                .splitAsStream(Objects.toString(names, ""))
                .map(name -> name.replace("\\,", ",").strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static @Nullable String stripped(@Nullable String flag) {
        return flag == null || flag.isBlank() ? null : flag.strip();
    }
}
