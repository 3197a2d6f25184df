package org.solvencywatch.web.tls;

import java.nio.file.Path;

/** The certificate or its key cannot be served. The message names the file and the cause. */
public final class UnusableCertificateException extends RuntimeException {
    UnusableCertificateException(Path file, String cause) {
        super(file + ": " + cause);
    }
}
