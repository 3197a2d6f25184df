package org.solvencywatch.web.auth;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Allows each client address a few wrong tokens a minute. */
final class WrongTokenLimiter {
    static final int TRIES = 10;
    static final Duration WINDOW = Duration.ofMinutes(1);
    static final int ADDRESSES = 10_000;

    /** Addresses that find the table full share one count, so that a flood cannot push a guesser's own out. */
    private static final String OVERFLOW = "overflow";

    private static final int IPV6_NETWORK_BYTES = 8;

    /** Either the token was compared, and the wait is zero, or it was not looked at. */
    record TryResult(boolean accepted, Duration retryAfter) {}

    private record WrongTries(int count, Instant until) {}

    /** In the order in which their windows end. */
    private final Map<String, WrongTries> byClient = new LinkedHashMap<>();

    /** Compares under the lock, so that parallel guesses cannot all pass before the first is counted. */
    synchronized TryResult attempt(InetAddress client, Instant now, BooleanSupplier isRight) {
        forgetEnded(now);
        String own = key(client);
        String key = byClient.containsKey(own) || byClient.size() < ADDRESSES ? own : OVERFLOW;
        WrongTries tries = byClient.getOrDefault(key, new WrongTries(0, now.plus(WINDOW)));
        if (tries.count() >= TRIES) {
            return new TryResult(
                    false,
                    Duration.ofSeconds(Math.max(
                            1, (Duration.between(now, tries.until()).toMillis() + 999) / 1000)));
        }
        // A right token resets nothing: behind a proxy it would reset a guesser's count too.
        boolean accepted = isRight.getAsBoolean();
        if (!accepted) {
            byClient.put(key, new WrongTries(tries.count() + 1, tries.until()));
        }
        return new TryResult(accepted, Duration.ZERO);
    }

    private void forgetEnded(Instant now) {
        Iterator<WrongTries> oldest = byClient.values().iterator();
        while (oldest.hasNext() && !oldest.next().until().isAfter(now)) {
            oldest.remove();
        }
    }

    /** One IPv6 host can use any address of its /64. */
    private static String key(InetAddress client) {
        byte[] bytes = client.getAddress();
        return HexFormat.of().formatHex(bytes, 0, client instanceof Inet6Address ? IPV6_NETWORK_BYTES : bytes.length);
    }
}
