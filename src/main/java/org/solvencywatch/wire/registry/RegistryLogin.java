package org.solvencywatch.wire.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Gives the Authorization header for requests to the registry. */
@FunctionalInterface
public interface RegistryLogin {
    RegistryLogin NONE = () -> null;

    /** Throws UnavailableException where a token cannot be had now. */
    @Nullable
    String authorization();

    /** Called after a 401. Returns whether the next {@link #authorization} may differ. */
    default boolean renew() {
        return false;
    }

    /** The credentials are {@code user:password}. */
    static RegistryLogin basic(String credentials) {
        String header = "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
        return () -> header;
    }

    static RegistryLogin bearer(String token) {
        return () -> "Bearer " + token;
    }
}
