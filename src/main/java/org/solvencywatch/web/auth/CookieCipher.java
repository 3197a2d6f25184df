package org.solvencywatch.web.auth;

import com.nimbusds.jose.CompressionAlgorithm;
import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.DirectDecrypter;
import com.nimbusds.jose.crypto.DirectEncrypter;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encrypts a cookie's fields with its expiry, so that any console with the same secret can trust them. */
final class CookieCipher {
    private static final JWEHeader HEADER = new JWEHeader.Builder(JWEAlgorithm.DIR, EncryptionMethod.A256GCM)
            .compressionAlgorithm(CompressionAlgorithm.DEF)
            .build();
    private static final String EXPIRY = "exp";

    private final byte[] key;
    private final Clock clock;

    /** Each purpose has a key of its own, so that one kind of cookie cannot pass for another. */
    CookieCipher(String secret, String purpose, Clock clock) {
        this.key = SharedToken.sha256(purpose + "\n" + secret);
        this.clock = clock;
    }

    String encrypt(Map<String, String> fields, Duration life) {
        Map<String, Object> all = new HashMap<>(fields);
        all.put(EXPIRY, clock.instant().plus(life).toString());
        JWEObject cookie = new JWEObject(HEADER, new Payload(all));
        try {
            cookie.encrypt(new DirectEncrypter(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return cookie.serialize();
    }

    /** Null for a cookie that is absent, altered, expired or made with another secret. */
    @Nullable
    Map<String, String> decrypt(@Nullable String value) {
        if (value == null || !value.startsWith(HEADER.toBase64URL() + ".")) {
            return null;
        }
        Map<String, String> fields = new HashMap<>();
        try {
            JWEObject cookie = JWEObject.parse(value);
            cookie.decrypt(new DirectDecrypter(key));
            cookie.getPayload().toJSONObject().forEach((name, field) -> fields.put(name, field.toString()));
        } catch (ParseException | JOSEException e) {
            return null;
        }
        return clock.instant().isBefore(Instant.parse(fields.get(EXPIRY))) ? fields : null;
    }
}
