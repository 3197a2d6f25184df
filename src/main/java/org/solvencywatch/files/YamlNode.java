package org.solvencywatch.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML file, with its line.
 *
 * @param key its key in a map; in a list, its number from 1
 * @param text null unless it is a scalar
 * @param children the items of a list, or the entries of a map
 */
public record YamlNode(String key, int line, @Nullable String text, boolean isList, List<YamlNode> children) {}
