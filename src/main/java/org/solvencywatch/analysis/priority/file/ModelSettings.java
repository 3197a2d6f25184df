package org.solvencywatch.analysis.priority.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.filing.SafeText;

/** The keys of a model file with their lines. Each is taken once, so that any left over can be refused. */
final class ModelSettings {
    private record Setting(String value, int line) {}

    private final Map<String, Setting> unread = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new LinkedHashMap<>();

    void put(String key, String value, int line) {
        Integer earlier = lines.put(key, line);
        if (earlier != null) {
            throw invalid(key, "the key comes twice, first on line " + earlier);
        }
        unread.put(key, new Setting(value, line));
    }

    boolean has(String key) {
        return unread.containsKey(key);
    }

    List<String> keysStartingWith(String prefix) {
        return unread.keySet().stream().filter(key -> key.startsWith(prefix)).toList();
    }

    String text(String key) {
        return take(key).value();
    }

    double number(String key, long bound) {
        Setting setting = take(key);
        return ModelNumberCodec.parse(setting.value(), bound, setting.line(), key);
    }

    void requireAllTaken() {
        if (!unread.isEmpty()) {
            throw invalid(unread.keySet().iterator().next(), "unknown key");
        }
    }

    ModelFileException invalid(String key, String cause) {
        return new ModelFileException(
                lines.getOrDefault(key, ModelFileException.NO_LINE),
                SafeText.oneLine(SafeText.cut(key, 60)) + ": " + cause);
    }

    private Setting take(String key) {
        Setting setting = unread.remove(key);
        if (setting == null) {
            throw invalid(key, "the key is missing; a refit by the backtest writes a model file");
        }
        return setting;
    }
}
