package org.solvencywatch.filing;

import org.jspecify.annotations.Nullable;

/**
 * A statement as filed. A balance's comparative column is 1 January; that of a flow is the same span a year before.
 */
public record Statement(Lines current, @Nullable Lines comparative) {}
