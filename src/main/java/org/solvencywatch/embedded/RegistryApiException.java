package org.solvencywatch.embedded;

/** An error reply of Confluent's registry API, whose five-digit codes start with the HTTP status. */
final class RegistryApiException extends RuntimeException {
    private final int code;

    RegistryApiException(int code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    int code() {
        return code;
    }

    int status() {
        return code > 999 ? code / 100 : code;
    }
}
