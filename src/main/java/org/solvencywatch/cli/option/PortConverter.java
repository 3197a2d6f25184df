package org.solvencywatch.cli.option;

import org.solvencywatch.filing.SafeText;
import picocli.CommandLine;

/** Converts a flag's value to a port number, and holds the default ports. */
public final class PortConverter implements CommandLine.ITypeConverter<Integer> {
    static final int KAFKA = 9092;
    static final int REGISTRY = 8081;
    static final int HTTP = 8080;

    @Override
    public Integer convert(String text) {
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
            throw new CommandLine.TypeConversionException(SafeText.quote(text) + " is not a port from 0 to 65535");
        }
        return Integer.valueOf(text);
    }
}
