package org.solvencywatch.desk;

import org.jspecify.annotations.Nullable;

/**
 * Who took an action.
 *
 * @param name what people call them; cases are assigned by it
 * @param id the provider's lasting id of a user, which outlives a change of name; null where there are no users
 */
public record Actor(String name, @Nullable String id) {}
