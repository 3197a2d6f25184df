package org.solvencywatch.cli;

import org.solvencywatch.filing.Excerpt;
import picocli.CommandLine;

/** Reads a flag that is a port to listen on. */
final class Port implements CommandLine.ITypeConverter<Integer> {
    static final int KAFKA = 9092;
    static final int REGISTRY = 8081;
    static final int HTTP = 8080;

    @Override
    public Integer convert(String text) {
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
            throw new CommandLine.TypeConversionException(Excerpt.of(text) + " is not a port from 0 to 65535");
        }
        return Integer.valueOf(text);
    }
}
