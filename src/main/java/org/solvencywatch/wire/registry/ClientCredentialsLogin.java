package org.solvencywatch.wire.registry;

import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.wire.UnavailableException;

/** Gets bearer tokens by OAuth's client credentials grant, and keeps each for most of its life. */
public final class ClientCredentialsLogin implements RegistryLogin {
    private static final int TIMEOUT_MILLIS = 5000;

    /** A registry that refuses every token must not make each retry cost a new one. */
    private static final Duration LEAST_LIFE = Duration.ofSeconds(5);

    private final TokenRequest request;
    private final @Nullable SSLContext tls;
    private final Clock clock;
    private @Nullable String header;
    private Instant fetchedAt = Instant.MIN;
    private Instant renewAt = Instant.MIN;
    private Instant expiresAt = Instant.MIN;

    /** Scopes have spaces or commas between. */
    public ClientCredentialsLogin(
            URI endpoint,
            String client,
            String secret,
            @Nullable String scopes,
            @Nullable SSLContext tls,
            Clock clock) {
        this.request = new TokenRequest(
                endpoint,
                new ClientSecretBasic(new ClientID(client), new Secret(secret)),
                new ClientCredentialsGrant(),
                scopes == null ? null : Scope.parse(scopes.replace(',', ' ')));
        this.tls = tls;
        this.clock = clock;
    }

    @Override
    public synchronized String authorization() {
        Instant now = clock.instant();
        if (header != null && now.isBefore(renewAt)) {
            return header;
        }
        try {
            AccessToken token = fetch();
            fetchedAt = now;
            // A token with no stated life is kept until the registry refuses it.
            renewAt = token.getLifetime() > 0 ? now.plusSeconds(token.getLifetime() * 4 / 5) : Instant.MAX;
            expiresAt = now.plusSeconds(token.getLifetime());
            header = "Bearer " + token.getValue();
        } catch (UnavailableException e) {
            if (header == null || !now.isBefore(expiresAt)) {
                throw e;
            }
            renewAt = now.plus(LEAST_LIFE);
        }
        return header;
    }

    @Override
    public synchronized boolean renew() {
        if (!clock.instant().isBefore(fetchedAt.plus(LEAST_LIFE))) {
            header = null;
        }
        return header == null;
    }

    private AccessToken fetch() {
        HTTPRequest http = request.toHTTPRequest();
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setAccept("application/json");
        http.setFollowRedirects(false);
        if (tls != null) {
            http.setSSLSocketFactory(tls.getSocketFactory());
        }
        try {
            TokenResponse response = TokenResponse.parse(http.send());
            if (!response.indicatesSuccess()) {
                ErrorObject error = response.toErrorResponse().getErrorObject();
                throw failure("it answered " + error.getHTTPStatusCode()
                        + (error.getCode() == null ? "" : ", " + error.getCode()));
            }
            AccessToken token = response.toSuccessResponse().getTokens().getAccessToken();
            if (!RegistryConnection.isHeaderValue(token.getValue())) {
                throw failure("its token cannot be sent in a header");
            }
            return token;
        } catch (IOException e) {
            throw failure(UnavailableException.rootCause(e));
        } catch (ParseException e) {
            // The parser's message could quote a token.
            throw failure("its answer is not a token response");
        }
    }

    private UnavailableException failure(String cause) {
        return new UnavailableException("no token for the schema registry from " + request.getEndpointURI() + ": "
                + SafeText.oneLine(SafeText.cut(cause, 300)));
    }
}
