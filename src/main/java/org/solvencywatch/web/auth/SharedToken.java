package org.solvencywatch.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The one secret that opens the console and the API. A browser exchanges it for a signed cookie that expires. */
public final class SharedToken {
    static final Duration COOKIE_LIFE = Duration.ofHours(12);

    private final SecretKeySpec key;
    private final byte[] digest;

    public SharedToken(String secret) {
        key = new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256");
        digest = sha256(secret);
    }

    /** Compares digests in constant time, so that timing reveals neither the length nor the characters. */
    boolean is(String offered) {
        return MessageDigest.isEqual(digest, sha256(offered));
    }

    String cookieValue(Instant now) {
        return signed(now.plus(COOKIE_LIFE).getEpochSecond());
    }

    boolean acceptsCookie(@Nullable String pass, Instant now) {
        if (pass == null || !pass.matches("[0-9]{1,15}\\..*")) {
            return false;
        }
        long until = Long.parseLong(pass.substring(0, pass.indexOf('.')));
        return now.getEpochSecond() < until
                && MessageDigest.isEqual(signed(until).getBytes(UTF_8), pass.getBytes(UTF_8));
    }

    private String signed(long until) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            return until + "." + HexFormat.of().formatHex(mac.doFinal(("pass until " + until).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static byte[] sha256(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
