package org.solvencywatch.files;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads a small YAML or JSON file. Every scalar stays text, for the caller to parse. */
public final class YamlReader {
    private static final int DEEPEST = 12;

    private final Deque<Event> events = new ArrayDeque<>();

    private YamlReader() {}

    public static YamlNode read(Path file) throws UnreadableException {
        YamlReader yaml = new YamlReader();
        yaml.parse(TextFileReader.text(file, "YAML or JSON"));
        if (yaml.events.isEmpty()) {
            throw refusal("the file has nothing but comments");
        }
        YamlNode root = yaml.next("", line(yaml.events.element()), 0);
        if (!yaml.events.isEmpty()) {
            throw at(line(yaml.events.element()), "a second document starts; a file holds one");
        }
        return root;
    }

    private void parse(String yaml) throws UnreadableException {
        // JSON may be indented with tabs, which YAML forbids.
        String source = yaml.stripLeading().startsWith("{") ? yaml.replace('\t', ' ') : yaml;
        try {
            for (Event event : new Parse(LoadSettings.builder().build()).parseString(source)) {
                if (event instanceof NodeEvent || event instanceof CollectionEndEvent) {
                    events.add(event);
                }
            }
        } catch (MarkedYamlEngineException e) {
            throw at(e.getProblemMark().map(Mark::getLine).orElse(0) + 1, "this is not YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw refusal("this is not YAML: " + e.getMessage());
        }
    }

    private YamlNode next(String key, int line, int depth) throws UnreadableException {
        Event start = events.remove();
        if (start instanceof ScalarEvent scalar) {
            return new YamlNode(key, line, scalar.getValue().strip(), false, List.of());
        }
        if (start instanceof AliasEvent || depth > DEEPEST) {
            throw at(
                    line(start), depth > DEEPEST ? "it is nested too deeply" : "an alias is not read; write the value");
        }
        boolean isList = start instanceof SequenceStartEvent;
        List<YamlNode> children = isList ? items(depth) : entries(depth);
        events.remove();
        return new YamlNode(key, line, null, isList, children);
    }

    private List<YamlNode> items(int depth) throws UnreadableException {
        List<YamlNode> items = new ArrayList<>();
        Set<Boolean> tightCommas = new HashSet<>();
        Event previous = null;
        while (!(events.element() instanceof CollectionEndEvent)) {
            Event item = events.element();
            if (previous instanceof ScalarEvent) {
                tightCommas.add(index(item.getStartMark()) - index(previous.getEndMark()) == 1);
            }
            // [1,250, 300] would else be read as three numbers.
            if (tightCommas.size() > 1) {
                throw at(
                        line(item),
                        "only some commas of the list have a space after them; a number in a list takes no comma");
            }
            previous = item;
            items.add(next(Integer.toString(items.size() + 1), line(item), depth + 1));
        }
        return items;
    }

    private List<YamlNode> entries(int depth) throws UnreadableException {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        while (!(events.element() instanceof CollectionEndEvent)) {
            Event name = events.remove();
            if (!(name instanceof ScalarEvent scalar)) {
                throw at(line(name), "a key must be plain text");
            }
            String key = scalar.getValue().strip();
            if (entries.put(key, next(key, line(name), depth + 1)) != null) {
                throw at(line(name), "the key " + SafeText.quote(key) + " comes twice");
            }
        }
        return List.copyOf(entries.values());
    }

    private static int index(Optional<Mark> mark) {
        return mark.orElseThrow().getIndex();
    }

    private static int line(Event event) {
        return event.getStartMark().orElseThrow().getLine() + 1;
    }

    private static UnreadableException at(int line, String cause) {
        return refusal("line " + line + ": " + cause);
    }

    /** These files are an operator's, and their errors are in English only. */
    private static UnreadableException refusal(String cause) {
        return new UnreadableException(Text.plain("{}", cause));
    }
}
