package org.solvencywatch.filing;

import org.jspecify.annotations.Nullable;

/** A statement as filed. The comparative column is 1 January for a balance, else the same months a year before. */
public record Statement(LineAmounts current, @Nullable LineAmounts comparative) {}
