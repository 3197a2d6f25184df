package org.solvencywatch.web.oidc;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the service is registered with an OpenID provider.
 *
 * @param clientSecret null for a public client
 * @param audience what a bearer token must be issued for
 * @param sessionSecret what the key of the session cookies is derived from; null for a key that dies with the process
 */
public record OidcSettings(
        URI issuer,
        String clientId,
        @Nullable String clientSecret,
        String audience,
        List<String> scopes,
        ClaimMapping claims,
        Duration sessionLife,
        @Nullable String sessionSecret) {

    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return clientId + " at " + issuer;
    }
}
