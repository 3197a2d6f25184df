package org.solvencywatch.wire.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Builds the TLS context for the registry from the stores that an operator names. */
public final class SslContextFactory {
    private SslContextFactory() {}

    /**
     * Either store may be absent: Java's own authorities are then trusted, and no client certificate is shown.
     *
     * @param truststore PEM certificates, PKCS#12 or JKS
     * @param keystore PKCS#12 or JKS
     */
    public static SSLContext context(
            @Nullable Path truststore,
            @Nullable String trustPassword,
            @Nullable Path keystore,
            @Nullable String keyPassword)
            throws IOException, GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(truststore == null ? null : load(truststore, trustPassword));
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(keystore == null ? null : load(keystore, keyPassword), chars(keyPassword));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    private static KeyStore load(Path file, @Nullable String password) throws IOException, GeneralSecurityException {
        byte[] bytes = Files.readAllBytes(file);
        if (!new String(bytes, StandardCharsets.ISO_8859_1).contains("-----BEGIN CERTIFICATE-----")) {
            return KeyStore.getInstance(file.toFile(), chars(password));
        }
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        var pem = CertificateFactory.getInstance("X.509");
        for (var certificate : pem.generateCertificates(new ByteArrayInputStream(bytes))) {
            store.setCertificateEntry("authority-" + store.size(), certificate);
        }
        return store;
    }

    private static char @Nullable [] chars(@Nullable String password) {
        return password == null ? null : password.toCharArray();
    }
}
