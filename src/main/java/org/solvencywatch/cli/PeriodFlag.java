package org.solvencywatch.cli;

import java.util.Locale;
import org.solvencywatch.filing.Period;

/** Reads a period from a flag. */
final class PeriodFlag implements picocli.CommandLine.ITypeConverter<Period> {
    @Override
    public Period convert(String text) {
        try {
            return Period.parse(text.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new picocli.CommandLine.TypeConversionException(e.getMessage());
        }
    }
}
