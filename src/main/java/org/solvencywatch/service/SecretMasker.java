package org.solvencywatch.service;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Masks known secrets in logs and errors. Kafka masks its own, except in the error about a malformed one. */
public final class SecretMasker {
    private static final Pattern SECRET_KEY =
            Pattern.compile("(?i).*(password|secret|token$|jaas\\.config|\\.key$|user\\.info).*");
    private static final Pattern JAAS_WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s=;\"']+)");
    private static final Set<String> JAAS_KEYWORDS =
            Set.of("required", "requisite", "sufficient", "optional", "username", "password", "true", "false");

    /** Masking anything shorter would also hide parts of ordinary words. */
    private static final int SHORTEST = 4;

    private final Set<String> values = new ConcurrentSkipListSet<>(
            Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    public void add(@Nullable String secret) {
        if (secret != null && secret.length() >= SHORTEST) {
            values.add(secret);
        }
    }

    public void addProperty(String key, String value) {
        if (SECRET_KEY.matcher(key).matches()) {
            add(value);
        }
        if (key.endsWith("jaas.config")) {
            // The first word is the login module's class. The user name stays visible: it is often the topic prefix.
            JAAS_WORD
                    .matcher(value.replaceAll("username\\s*=\\s*\\S+", ""))
                    .results()
                    .skip(1)
                    .map(word -> requireNonNullElse(word.group(1), requireNonNullElse(word.group(2), word.group())))
                    .filter(word -> !JAAS_KEYWORDS.contains(word))
                    .forEach(this::add);
        }
    }

    public String mask(String text) {
        String scrubbed = text;
        for (String secret : values) {
            scrubbed = scrubbed.replace(secret, "[hidden]");
        }
        return scrubbed;
    }
}
