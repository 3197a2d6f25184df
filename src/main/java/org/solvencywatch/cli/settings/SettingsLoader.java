package org.solvencywatch.cli.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.report.Terminal;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Loads flags from {@code SOLVENCY_*} variables and the settings file. A flag beats a variable beats the file. */
public final class SettingsLoader {
    public static final String FLAG = "--settings";
    public static final SettingsLoader NONE = new SettingsLoader();

    private static final String VARIABLE_PREFIX = "SOLVENCY_";
    private static final String KAFKA_PREFIX = "kafka.";
    private static final String TOPIC_PREFIX = "topic.";

    /** Variables to ignore: the launcher's, and those that Kubernetes sets for a service named "solvency...". */
    private static final Pattern FOREIGN_VARIABLE =
            Pattern.compile("SOLVENCY_(JAVA_OPTS|PLUGINS|PORT|.*SERVICE_(HOST|PORT).*|.*PORT_[0-9]+_TCP.*)");

    private record SourcedValue(String text, String source) {}

    private final Map<String, SourcedValue> flags = new HashMap<>();
    private final Map<String, String> kafka = new TreeMap<>();
    private final Map<String, String> topics = new LinkedHashMap<>();

    private SettingsLoader() {}

    public static SettingsLoader load(ParseResult given, Map<String, String> environment, Terminal terminal) {
        Set<String> known = new HashSet<>();
        given.commandSpec()
                .subcommands()
                .values()
                .forEach(command -> command.getCommandSpec().options().stream()
                        .filter(option -> !option.usageHelp() && !option.versionHelp())
                        .forEach(option -> known.add(option.longestName())));
        SettingsLoader settings = new SettingsLoader();
        Path file = given.subcommand().matchedOptionValue(FLAG, given.<@Nullable Path>matchedOptionValue(FLAG, null));
        String named = environment.getOrDefault(VARIABLE_PREFIX + "SETTINGS", "");
        if (file != null || !named.isEmpty()) {
            settings.readFile(file != null ? file : Path.of(named), known);
        }
        settings.readVariables(environment, known, terminal);
        return settings;
    }

    private void readFile(Path file, Set<String> known) {
        PropertiesFile.read(file).forEach((key, text) -> {
            if (key.startsWith(KAFKA_PREFIX)) {
                kafka.put(key.substring(KAFKA_PREFIX.length()), text);
            } else if (key.startsWith(TOPIC_PREFIX)) {
                topics.put(key.substring(TOPIC_PREFIX.length()), text);
            } else if (known.contains("--" + key) && !FLAG.equals("--" + key)) {
                flags.put("--" + key, new SourcedValue(text, file + ": " + key));
            } else {
                throw new UsageException(
                        file + ": " + key
                                + ": unknown key; a key is a flag without its dashes, kafka.<property> or topic.<topic>.<setting>");
            }
        });
    }

    private void readVariables(Map<String, String> environment, Set<String> known, Terminal terminal) {
        new TreeMap<>(environment).forEach((variable, text) -> {
            if (!variable.startsWith(VARIABLE_PREFIX)
                    || text.isEmpty()
                    || FOREIGN_VARIABLE.matcher(variable).matches()) {
                return;
            }
            String name = variable.substring(VARIABLE_PREFIX.length()).toLowerCase(Locale.ROOT);
            String flag = "--" + name.replace('_', '-');
            if (known.contains(flag)) {
                flags.put(flag, new SourcedValue(text, variable));
            } else if (name.startsWith("kafka_")) {
                kafka.put(name.substring(KAFKA_PREFIX.length()).replace('_', '.'), text);
            } else if (name.startsWith("topic_") && TopicSettingsParser.namesATopic(topicKey(name))) {
                topics.put(topicKey(name), text);
            } else {
                terminal.log("solvency: the variable " + variable + " is not a setting, and is ignored");
            }
        });
    }

    private static String topicKey(String variable) {
        return variable.substring(TOPIC_PREFIX.length()).replace('_', '.');
    }

    /** The arguments, with a flag added for each setting that the command takes and was not given. */
    public List<String> addTo(List<String> args, ParseResult given) {
        ParseResult command = given.subcommand();
        List<String> added = new ArrayList<>();
        for (OptionSpec option : command.commandSpec().options()) {
            String flag = option.longestName();
            SourcedValue value = flags.get(flag);
            if (value != null && (command.hasMatchedOption(flag) || given.hasMatchedOption(flag))) {
                flags.remove(flag);
            } else if (value != null) {
                added.add(flag + "=" + value.text());
            }
        }
        List<String> all = new ArrayList<>(args);
        all.addAll(args.contains("--") ? args.indexOf("--") : args.size(), added);
        return all;
    }

    public Map<String, String> kafkaProperties() {
        return kafka;
    }

    public Map<String, String> topicSettings() {
        return topics;
    }

    /** The variable or file that set a flag, as a prefix for an error; empty for the command line. */
    public String sourceOf(OptionSpec option) {
        SourcedValue value = flags.get(option.longestName());
        return value == null ? "" : value.source() + ": ";
    }
}
