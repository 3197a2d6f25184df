package org.solvencywatch.files;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;

/** A row of the backtest's outcomes file. The kind is in lower case, or null if the file has no such column. */
public record CourtCase(
        CompanyId company, LocalDate date, @Nullable String kind) {}
