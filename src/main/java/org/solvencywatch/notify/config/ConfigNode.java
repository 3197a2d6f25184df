package org.solvencywatch.notify.config;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.YamlNode;

/** A value of the notifications file, with accessors whose errors name its line. */
record ConfigNode(YamlNode yaml) {

    /** A typing slip can turn a secret into a key or another setting's value, so errors repeat only short, plain words. */
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_ -]{1,20}[0-9]?|[0-9.,% -]{1,8}\\p{L}{0,7}");

    String key() {
        return yaml.key();
    }

    int line() {
        return yaml.line();
    }

    NotifyFileException error(String cause) {
        return new NotifyFileException("line " + line() + ": " + cause);
    }

    /** For a setting that is never secret. */
    NotifyFileException wrongValue(String wanted) {
        String shown = quoted(requireNonNullElse(yaml.text(), ""));
        return error(key() + " must be " + wanted + (shown.isEmpty() ? "" : ", not" + shown));
    }

    /** With a space before it; empty where the text might be a secret. */
    static String quoted(String text) {
        return PLAIN.matcher(text).matches() ? " \"" + text + "\"" : "";
    }

    boolean isMap() {
        return yaml.text() == null && !yaml.isList();
    }

    /** Requires a map with none but these keys. */
    void allowOnly(String what, List<String> keys) throws NotifyFileException {
        String known = String.join(", ", keys);
        if (!isMap()) {
            throw error(what + " must be a map, with the keys " + known);
        }
        for (ConfigNode child : children()) {
            if (!keys.contains(child.key())) {
                // What follows a comma in an unquoted password becomes a key with no value.
                String shown = "".equals(child.yaml.text()) ? " with no value" : quoted(child.key());
                throw child.error("unknown key" + shown + "; " + what + " takes " + known);
            }
        }
    }

    List<ConfigNode> children() {
        return yaml.children().stream().map(ConfigNode::new).toList();
    }

    @Nullable
    ConfigNode optional(String key) {
        return children().stream()
                .filter(child -> child.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    ConfigNode required(String key) throws NotifyFileException {
        ConfigNode child = optional(key);
        if (child == null) {
            throw error("the key " + key + " is missing");
        }
        return child;
    }

    String text() throws NotifyFileException {
        String text = yaml.text();
        if (text == null || text.isEmpty()) {
            throw error(key() + (text == null ? " takes one value, not a list or a map" : " has no value"));
        }
        return text;
    }

    /** The items of a list, or this value alone. Their errors name this key. */
    List<ConfigNode> oneOrMore() throws NotifyFileException {
        if (!yaml.isList()) {
            return List.of(this);
        }
        if (yaml.children().isEmpty()) {
            throw error(key() + " is an empty list");
        }
        return yaml.children().stream()
                .map(item ->
                        new ConfigNode(new YamlNode(key(), item.line(), item.text(), item.isList(), item.children())))
                .toList();
    }

    /** The choice that has this name, in any case. */
    <T> T choice(List<T> choices, Function<T, String> name) throws NotifyFileException {
        String text = text();
        return choices.stream()
                .filter(choice -> name.apply(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(
                        () -> wrongValue("one of " + choices.stream().map(name).collect(joining(", "))));
    }
}
