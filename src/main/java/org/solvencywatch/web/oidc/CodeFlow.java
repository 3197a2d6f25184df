package org.solvencywatch.web.oidc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.web.shared.HttpException;

/** The authorization code flow with PKCE, and sign-out at the provider. It keeps no state. */
public record CodeFlow(OidcSettings settings, ProviderDiscovery provider) {
    private static final Logger LOG = LoggerFactory.getLogger(CodeFlow.class);

    /** The random values of one sign-in, which the browser keeps until it comes back. */
    public record Attempt(String state, String nonce, String verifier) {
        public static Attempt random() {
            return new Attempt(new State().getValue(), new Nonce().getValue(), new CodeVerifier().getValue());
        }
    }

    /** Who signed in, and the ID token that says so. */
    public record SignedIn(ProviderUser user, String idToken) {}

    /** With {@code askAgain}, the provider asks who the user is even if it remembers them. */
    public URI authorizationUrl(Attempt attempt, URI callback, boolean askAgain) {
        return new AuthenticationRequest.Builder(ResponseType.CODE, Scope.parse(settings.scopes()), client(), callback)
                .endpointURI(metadata().getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
                .prompt(askAgain ? new Prompt(Prompt.Type.LOGIN) : null)
                .build()
                .toURI();
    }

    public SignedIn redeem(String code, Attempt attempt, URI callback) {
        try {
            OIDCTokens tokens = tokens(new AuthorizationCodeGrant(
                    new AuthorizationCode(code), callback, new CodeVerifier(attempt.verifier())));
            var validator = new IDTokenValidator(
                    metadata().getIssuer(), client(), provider.get().keys(), null);
            var identity = validator.validate(tokens.getIDToken(), new Nonce(attempt.nonce()));
            String subject = identity.getSubject().getValue();
            Map<String, Object> claims = withUserInfo(identity.toJSONObject(), subject, tokens.getAccessToken());
            return new SignedIn(settings.claims().user(subject, claims), tokens.getIDTokenString());
        } catch (IOException | GeneralException | BadJOSEException | JOSEException e) {
            LOG.warn("A sign-in failed: {}", ProviderDiscovery.causeOf(e));
            throw new HttpException(
                    502,
                    "The provider did not confirm the sign-in; the service's log has the cause.",
                    "Постачальник не підтвердив вхід; причину записано в журнал сервісу.");
        }
    }

    /** Null where the provider offers no sign-out. */
    public @Nullable URI signOutUrl(@Nullable String idToken, URI afterwards) {
        URI endpoint = metadata().getEndSessionEndpointURI();
        return endpoint == null
                ? null
                : new LogoutRequest(endpoint, hint(idToken), null, client(), afterwards, null, null).toURI();
    }

    private static @Nullable JWT hint(@Nullable String idToken) {
        try {
            return idToken == null ? null : JWTParser.parse(idToken);
        } catch (ParseException e) {
            return null;
        }
    }

    private OIDCTokens tokens(AuthorizationCodeGrant grant) throws IOException, GeneralException {
        URI endpoint = metadata().getTokenEndpointURI();
        String secret = settings.clientSecret();
        TokenRequest.Builder request = secret == null
                ? new TokenRequest.Builder(endpoint, client(), grant)
                : new TokenRequest.Builder(endpoint, credentials(new Secret(secret)), grant);
        TokenResponse reply = OIDCTokenResponseParser.parse(send(request.build().toHTTPRequest()));
        if (!reply.indicatesSuccess()) {
            throw refusal("token", reply.toErrorResponse().getErrorObject());
        }
        OIDCTokens tokens = reply.toSuccessResponse().getTokens().toOIDCTokens();
        if (tokens.getIDToken() == null) {
            throw new GeneralException("the token endpoint gave no ID token");
        }
        return tokens;
    }

    private ClientAuthentication credentials(Secret secret) {
        List<ClientAuthenticationMethod> offered = metadata().getTokenEndpointAuthMethods();
        return offered == null || offered.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(client(), secret)
                : new ClientSecretPost(client(), secret);
    }

    /** Many providers keep their ID tokens small, and give the other claims from userinfo. */
    private Map<String, Object> withUserInfo(Map<String, Object> claims, String subject, AccessToken token)
            throws IOException, GeneralException {
        boolean hasRoles = settings.claims().hasRolesClaim(claims);
        if (metadata().getUserInfoEndpointURI() == null
                || (hasRoles && settings.claims().hasPreferredName(claims))) {
            return claims;
        }
        try {
            Map<String, Object> all = new HashMap<>(userInfo(subject, token).toJSONObject());
            all.putAll(claims);
            return all;
        } catch (IOException | GeneralException e) {
            if (!hasRoles) {
                throw e;
            }
            LOG.warn("A user is named from the ID token alone: {}", ProviderDiscovery.causeOf(e));
            return claims;
        }
    }

    private UserInfo userInfo(String subject, AccessToken token) throws IOException, GeneralException {
        UserInfoResponse reply = UserInfoResponse.parse(
                send(new UserInfoRequest(metadata().getUserInfoEndpointURI(), token).toHTTPRequest()));
        if (!reply.indicatesSuccess()) {
            throw refusal("userinfo", reply.toErrorResponse().getErrorObject());
        }
        UserInfo info = reply.toSuccessResponse().getUserInfo();
        if (info == null || !info.getSubject().getValue().equals(subject)) {
            throw new GeneralException("the userinfo endpoint gave no plain JSON about this user");
        }
        return info;
    }

    private static GeneralException refusal(String endpoint, @Nullable ErrorObject error) {
        String detail = error == null ? "an error" : error.getHTTPStatusCode() + " " + error.toJSONObject();
        return new GeneralException("the " + endpoint + " endpoint answered " + detail);
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(ProviderDiscovery.TIMEOUT_MILLIS);
        request.setReadTimeout(ProviderDiscovery.TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        return request.send();
    }

    private OIDCProviderMetadata metadata() {
        return provider.get().metadata();
    }

    private ClientID client() {
        return new ClientID(settings.clientId());
    }
}
