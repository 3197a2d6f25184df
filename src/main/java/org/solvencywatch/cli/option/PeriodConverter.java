package org.solvencywatch.cli.option;

import java.util.Locale;
import org.solvencywatch.filing.Period;

/** Converts a flag's value to a {@link Period}. */
public final class PeriodConverter implements picocli.CommandLine.ITypeConverter<Period> {
    @Override
    public Period convert(String text) {
        try {
            return Period.parse(text.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new picocli.CommandLine.TypeConversionException(e.getMessage());
        }
    }
}
