package org.solvencywatch.web.oidc;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.LoopbackHosts;

/** Finds the provider's endpoints and signing keys when they are first needed, and tries again after a failure. */
public final class ProviderDiscovery {
    static final int TIMEOUT_MILLIS = 5000;

    /** No HMAC, whose key could be taken to be the provider's public one. */
    static final Set<JWSAlgorithm> ALGORITHMS = Set.of(
            JWSAlgorithm.RS256,
            JWSAlgorithm.RS384,
            JWSAlgorithm.RS512,
            JWSAlgorithm.PS256,
            JWSAlgorithm.PS384,
            JWSAlgorithm.PS512,
            JWSAlgorithm.ES256,
            JWSAlgorithm.ES384,
            JWSAlgorithm.ES512);

    private static final Logger LOG = LoggerFactory.getLogger(ProviderDiscovery.class);
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(2);
    private static final Duration KEYS_FRESH = Duration.ofMinutes(5);
    private static final Duration KEYS_IN_OUTAGE = Duration.ofHours(1);
    private static final int KEYS_BYTES = 1 << 20;
    private static final int CAUSE_LENGTH = 300;

    /** The provider's description of itself, and its keys, which are fetched again when a token names a new one. */
    record Discovered(OIDCProviderMetadata metadata, JWSKeySelector<SecurityContext> keys) {}

    private final URI issuer;
    private @Nullable Discovered discovered;
    private long nextTryNanos = System.nanoTime();
    private String lastFault = "";

    public ProviderDiscovery(URI issuer) {
        this.issuer = issuer;
    }

    /** Makes a first try on another thread, so that a wrong issuer shows in the log at start, and delays nothing. */
    public void tryInBackground() {
        Thread thread = new Thread(this::tryIfDue, "oidc-discovery");
        thread.setDaemon(true);
        thread.start();
    }

    /** Throws a 503 while the provider cannot be used. */
    synchronized Discovered get() {
        tryIfDue();
        if (discovered == null) {
            throw unavailable();
        }
        return discovered;
    }

    private synchronized void tryIfDue() {
        if (discovered != null || System.nanoTime() - nextTryNanos < 0) {
            return;
        }
        try {
            discovered = discover();
            LOG.info("Found the OpenID provider {}", issuer);
        } catch (GeneralException | IOException e) {
            nextTryNanos = System.nanoTime() + RETRY_PAUSE.toNanos();
            String fault = causeOf(e);
            if (!fault.equals(lastFault)) {
                LOG.warn(
                        "The OpenID provider {} cannot be used: {}. All else goes on, and the next sign-in tries again",
                        issuer,
                        fault);
            }
            lastFault = fault;
        }
    }

    private Discovered discover() throws GeneralException, IOException {
        var metadata = OIDCProviderMetadata.resolve(new Issuer(issuer), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
        if (metadata.getAuthorizationEndpointURI() == null || metadata.getTokenEndpointURI() == null) {
            throw new GeneralException("it names no authorization or token endpoint");
        }
        for (URI endpoint : Arrays.asList(
                metadata.getAuthorizationEndpointURI(),
                metadata.getTokenEndpointURI(),
                metadata.getJWKSetURI(),
                metadata.getUserInfoEndpointURI(),
                metadata.getEndSessionEndpointURI())) {
            if (endpoint != null && !LoopbackHosts.isHttpsOrLoopback(endpoint)) {
                throw new GeneralException("its endpoint " + endpoint + " is not https");
            }
        }
        return new Discovered(metadata, new JWSVerificationKeySelector<>(ALGORITHMS, keys(metadata.getJWKSetURI())));
    }

    private static JWKSource<SecurityContext> keys(URI address) throws IOException {
        JWKSource<SecurityContext> cached = JWKSourceBuilder.create(
                        address.toURL(), new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, KEYS_BYTES))
                .cache(KEYS_FRESH.toMillis(), 2L * TIMEOUT_MILLIS)
                .refreshAheadCache(false)
                .rateLimited(RETRY_PAUSE.toMillis())
                .outageTolerant(KEYS_IN_OUTAGE.toMillis())
                .build();
        return (selector, context) -> {
            try {
                return cached.get(selector, context);
            } catch (RateLimitReachedException e) {
                // The keys were fetched a moment ago, so an unknown one is the token's fault, and no outage.
                return selector.select(
                        new JWKSet(cached.get(new JWKSelector(new JWKMatcher.Builder().build()), context)));
            }
        };
    }

    static HttpException unavailable() {
        return new HttpException(
                503,
                "The sign-in provider cannot be used just now; the service's log has the cause.",
                "Постачальник входу зараз недоступний; причину записано в журнал сервісу.");
    }

    /** One line for the log. The provider wrote part of it. */
    static String causeOf(Exception failure) {
        return SafeText.oneLine(
                SafeText.cut(failure.getClass().getSimpleName() + ": " + failure.getMessage(), CAUSE_LENGTH));
    }
}
