package org.solvencywatch.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.security.auth.Subject;
import javax.security.auth.callback.CallbackHandler;
import org.apache.kafka.common.security.plain.PlainLoginModule;

/** A plug-in for the tests: it signs in with the password in the file that its option {@code file} names. */
public final class PasswordFileLoginModule extends PlainLoginModule {
    @Override
    public void initialize(Subject subject, CallbackHandler handler, Map<String, ?> shared, Map<String, ?> options) {
        try {
            String password = Files.readString(Path.of((String) options.get("file")));
            super.initialize(
                    subject, handler, shared, Map.of("username", options.get("username"), "password", password));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
