package org.solvencywatch.web.tls;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMException;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;

/** A certificate chain, the server's own certificate first, and its private key. They may share one file. */
public record PemFiles(Path certificate, Path key) {
    private static final Map<String, String> SIGNATURES = Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA");

    /** What the files held when they were read. */
    public record KeyAndChain(PrivateKey key, List<X509Certificate> chain) {}

    /** Throws {@link UnusableCertificateException} unless the key belongs to the first certificate. */
    public KeyAndChain read() {
        List<X509Certificate> chain = readChain();
        PrivateKey privateKey = readKey();
        if (!isPair(privateKey, chain.get(0).getPublicKey())) {
            throw new UnusableCertificateException(
                    key, "this is not the key of the first certificate in " + certificate);
        }
        return new KeyAndChain(privateKey, chain);
    }

    private List<X509Certificate> readChain() {
        List<X509Certificate> chain = new ArrayList<>();
        for (Object block : blocks(certificate)) {
            if (block instanceof X509CertificateHolder holder) {
                try {
                    chain.add(new JcaX509CertificateConverter().getCertificate(holder));
                } catch (CertificateException e) {
                    throw new UnusableCertificateException(certificate, "a certificate is damaged: " + e.getMessage());
                }
            }
        }
        if (chain.isEmpty()) {
            throw new UnusableCertificateException(certificate, "there is no PEM certificate in it");
        }
        return chain;
    }

    private PrivateKey readKey() {
        for (Object block : blocks(key)) {
            if (block instanceof PEMEncryptedKeyPair || block instanceof PKCS8EncryptedPrivateKeyInfo) {
                throw new UnusableCertificateException(key, "the key is encrypted; decrypt it with openssl pkey");
            }
            if ((block instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : block) instanceof PrivateKeyInfo info) {
                try {
                    return new JcaPEMKeyConverter().getPrivateKey(info);
                } catch (PEMException e) {
                    throw new UnusableCertificateException(key, "the key is damaged, or is neither RSA nor EC");
                }
            }
        }
        throw new UnusableCertificateException(key, "there is no PEM private key in it");
    }

    private static List<Object> blocks(Path file) {
        try (PEMParser parser = new PEMParser(Files.newBufferedReader(file, StandardCharsets.ISO_8859_1))) {
            List<Object> blocks = new ArrayList<>();
            for (Object block = parser.readObject(); block != null; block = parser.readObject()) {
                blocks.add(block);
            }
            return blocks;
        } catch (NoSuchFileException e) {
            throw new UnusableCertificateException(file, "no such file");
        } catch (AccessDeniedException e) {
            throw new UnusableCertificateException(file, "this user may not read it");
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw new UnusableCertificateException(file, "cannot be read as PEM: " + e.getMessage());
        }
    }

    private boolean isPair(PrivateKey privateKey, PublicKey publicKey) {
        String algorithm = SIGNATURES.get(privateKey.getAlgorithm());
        if (algorithm == null) {
            throw new UnusableCertificateException(key, "the key is neither RSA nor EC");
        }
        try {
            Signature signature = Signature.getInstance(algorithm);
            signature.initSign(privateKey);
            byte[] signed = signature.sign();
            signature.initVerify(publicKey);
            return signature.verify(signed);
        } catch (GeneralSecurityException e) {
            // Keys of different kinds or lengths.
            return false;
        }
    }
}
