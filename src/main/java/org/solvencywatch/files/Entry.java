package org.solvencywatch.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML file, with its place.
 *
 * @param key the one that it stands under; in a list, its number from 1
 * @param text null unless it is a single value
 * @param children the items of a list, or the entries of a map
 */
public record Entry(String key, int line, @Nullable String text, boolean isList, List<Entry> children) {}
