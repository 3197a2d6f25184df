package org.solvencywatch.notify.config;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.YamlReader;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Language;

/**
 * Reads and checks a notifications file. It connects to nothing.
 *
 * @param masker is told every secret
 * @param language for subscriptions that name none
 */
public record NotifyFileReader(
        Function<String, @Nullable String> environment, Consumer<String> masker, Language language, Clock clock) {

    private static final Pattern REPEATED_KEY = Pattern.compile(" \"(.*)\"(?= comes twice)");

    public NotifyConfig read(Path file) throws NotifyFileException {
        try {
            ConfigNode root = new ConfigNode(YamlReader.read(file));
            root.allowOnly("the file", List.of("destinations", "subscriptions"));
            List<Destination> destinations = destinations(root.required("destinations"), file);
            return new NotifyConfig(destinations, subscriptions(root.required("subscriptions"), destinations));
        } catch (UnreadableException e) {
            throw new NotifyFileException(file + ": " + withoutExcerpts(e.getMessage()));
        } catch (NotifyFileException e) {
            throw new NotifyFileException(file + ": " + e.getMessage());
        }
    }

    private List<Destination> destinations(ConfigNode section, Path file) throws NotifyFileException {
        if (!section.isMap() || section.children().isEmpty()) {
            throw section.error("destinations must be a map from names to destinations");
        }
        DestinationReader reader = new DestinationReader(new SecretResolver(file, environment, masker), clock);
        List<Destination> destinations = new ArrayList<>();
        for (ConfigNode entry : section.children()) {
            destinations.add(reader.read(entry));
        }
        return List.copyOf(destinations);
    }

    private List<Subscription> subscriptions(ConfigNode section, List<Destination> destinations)
            throws NotifyFileException {
        if (!section.yaml().isList()) {
            throw section.error("subscriptions must be a list, with a dash before each");
        }
        SubscriptionReader reader = new SubscriptionReader(destinations, language);
        List<Subscription> subscriptions = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        for (ConfigNode item : section.children()) {
            Subscription subscription = reader.read(item);
            Integer earlier = lines.put(subscription.id(), item.line());
            if (earlier != null) {
                throw item.error("this repeats the subscription of line " + earlier
                        + "; if both are meant, give each a name of its own");
            }
            subscriptions.add(subscription);
        }
        return List.copyOf(subscriptions);
    }

    /** The parser's messages quote the text at fault, which can be part of a secret. */
    private static String withoutExcerpts(String message) {
        return REPEATED_KEY
                .matcher(
                        message.replaceFirst(
                                "(?s)(this is not YAML).*",
                                "$1; check the brackets and the indents (spaces, not tabs), and put values that have signs in quotes"))
                .replaceFirst(key -> Matcher.quoteReplacement(ConfigNode.quoted(key.group(1))));
    }
}
