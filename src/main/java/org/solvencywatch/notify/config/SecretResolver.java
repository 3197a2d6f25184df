package org.solvencywatch.notify.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Language;

/**
 * Reads a secret setting: its text, {@code {env: NAME}} or {@code {file: PATH}}.
 *
 * @param file the notifications file, which other paths are relative to
 * @param masker is told every secret
 */
record SecretResolver(Path file, Function<String, @Nullable String> environment, Consumer<String> masker) {

    private static final int MAX_BYTES = 8192;

    String read(ConfigNode setting) throws NotifyFileException {
        String secret = resolve(setting);
        masker.accept(secret);
        return secret;
    }

    /** The same without masking it, for a value of which only parts are secret. */
    String resolve(ConfigNode setting) throws NotifyFileException {
        return setting.isMap() ? referredTo(setting) : setting.text();
    }

    Path path(ConfigNode setting) throws NotifyFileException {
        try {
            return file.resolveSibling(setting.text());
        } catch (InvalidPathException e) {
            throw setting.error(setting.key() + " is not a path");
        }
    }

    private String referredTo(ConfigNode setting) throws NotifyFileException {
        setting.allowOnly(setting.key(), List.of("env", "file"));
        if (setting.children().size() != 1) {
            throw setting.error(setting.key() + " takes either env or file");
        }
        ConfigNode source = setting.children().get(0);
        boolean isVariable = source.key().equals("env");
        // Stripped, because a secret that was saved to a file often ends in a line break.
        String secret =
                (isVariable ? requireNonNullElse(environment.apply(source.text()), "") : contentOf(source)).strip();
        if (secret.isEmpty()) {
            String name = source.text().matches("[A-Z][A-Z0-9_]*") ? " " + source.text() : "";
            throw source.error(
                    isVariable
                            ? "the variable" + name + " is not set, or is empty"
                            : "the file that it names is empty");
        }
        return secret;
    }

    private String contentOf(ConfigNode source) throws NotifyFileException {
        try (InputStream content = Files.newInputStream(path(source))) {
            byte[] bytes = content.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw source.error("the file that it names is too long for a secret");
            }
            return new String(bytes, UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw source.error("cannot read the file that it names: "
                    + UnreadableException.describe(e).in(Language.EN));
        }
    }
}
