package org.solvencywatch.web.oidc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.shared.HttpException;

/** Checks the provider's JWT access tokens. A refusal is a 401 that gives its cause. */
public record BearerTokenVerifier(OidcSettings settings, ProviderDiscovery provider, Clock clock) {
    private static final Logger LOG = LoggerFactory.getLogger(BearerTokenVerifier.class);
    private static final Pattern JWT_SHAPE = Pattern.compile("ey[\\w-]+\\.[\\w-]+\\.[\\w-]*");
    private static final Pattern ACCESS_TOKEN_TYPE = Pattern.compile("(?i)(application/)?(at\\+)?jwt");

    /** How far the provider's clock may run ahead of ours. */
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(60);

    public static boolean looksLikeJwt(String token) {
        return JWT_SHAPE.matcher(token).matches();
    }

    public ProviderUser verify(String token) {
        JWTClaimsSet claims = signedClaims(parse(token));
        checkParties(claims);
        checkTime(claims);
        return settings.claims().user(claims.getSubject(), claims.getClaims());
    }

    private static SignedJWT parse(String token) {
        SignedJWT jwt;
        try {
            jwt = JWTParser.parse(token) instanceof SignedJWT signed ? signed : null;
        } catch (ParseException | RuntimeException e) {
            // The parser lets unchecked exceptions out for some malformed headers.
            throw refused(
                    "it is not a JWT, and opaque tokens are not accepted",
                    "це не JWT, а непрозорі токени не приймаються");
        }
        if (jwt == null) {
            throw refused("it is not signed", "його не підписано");
        }
        if (!ProviderDiscovery.ALGORITHMS.contains(jwt.getHeader().getAlgorithm())) {
            throw refused(
                    "its algorithm {} is not an RSA or ECDSA signature",
                    "його алгоритм {} не є підписом RSA чи ECDSA",
                    SafeText.quote(jwt.getHeader().getAlgorithm().getName()));
        }
        String type = Objects.toString(jwt.getHeader().getType(), "JWT");
        if (!ACCESS_TOKEN_TYPE.matcher(type).matches()) {
            throw refused(
                    "its type {} is not that of an access token",
                    "його тип {} не є типом токена доступу",
                    SafeText.quote(type));
        }
        return jwt;
    }

    private JWTClaimsSet signedClaims(SignedJWT jwt) {
        var processor = new DefaultJWTProcessor<SecurityContext>();
        processor.setJWSKeySelector(provider.get().keys());
        // This class checks the type and the claims, to name the cause and to use the service's clock.
        processor.setJWSTypeVerifier((type, context) -> {});
        processor.setJWTClaimsSetVerifier(null);
        try {
            return processor.process(jwt, null);
        } catch (KeySourceException e) {
            if (!(e instanceof RateLimitReachedException)) {
                LOG.warn("The OpenID provider's keys cannot be fetched: {}", ProviderDiscovery.causeOf(e));
            }
            throw ProviderDiscovery.unavailable();
        } catch (BadJOSEException | JOSEException e) {
            throw refused("its signature is not the provider's", "його підпис не належить постачальнику");
        }
    }

    private void checkParties(JWTClaimsSet claims) {
        if (!settings.issuer().toString().equals(claims.getIssuer())) {
            throw refused("its issuer is not {}", "його видавець — не {}", settings.issuer());
        }
        if (!claims.getAudience().contains(settings.audience())) {
            throw refused("its audience is not {}", "його призначено не для {}", settings.audience());
        }
        // The console's own ID tokens have this audience and a nonce, and sign-out puts them in a URL.
        if (claims.getAudience().contains(settings.clientId()) && claims.getClaim("nonce") != null) {
            throw refused("it is an ID token, not an access token", "це ID-токен, а не токен доступу");
        }
        if (claims.getSubject() == null || claims.getSubject().isBlank()) {
            throw refused("it names no subject (sub)", "у ньому не вказано суб’єкта (sub)");
        }
    }

    private void checkTime(JWTClaimsSet claims) {
        if (claims.getExpirationTime() == null) {
            throw refused("it has no expiry (exp)", "у ньому не вказано строку дії (exp)");
        }
        Instant expiry = claims.getExpirationTime().toInstant();
        if (!clock.instant().isBefore(expiry)) {
            throw refused("it expired at {}", "строк його дії минув {}", expiry.toString());
        }
        Instant start = claims.getNotBeforeTime() == null
                ? Instant.MIN
                : claims.getNotBeforeTime().toInstant();
        if (clock.instant().plus(CLOCK_SKEW).isBefore(start)) {
            throw refused("it is not valid before {}", "він не чинний до {}", start.toString());
        }
    }

    private static HttpException refused(String english, String ukrainian, Object... values) {
        return new HttpException(
                401, "The bearer token is refused: {}.", "Токен відхилено: {}.", Text.of(english, ukrainian, values));
    }
}
