package org.solvencywatch.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import org.solvencywatch.embedded.Loopback;
import org.solvencywatch.filing.Excerpt;
import picocli.CommandLine;

/** Reads a flag that is a port to listen on. */
final class Port implements CommandLine.ITypeConverter<Integer> {
    static final int KAFKA = 9092;
    static final int REGISTRY = 8081;
    static final int HTTP = 8080;

    static void requireFree(InetAddress host, int port, String flag) throws IOException {
        try {
            Loopback.freePort(host, port);
        } catch (BindException e) {
            String cause = String.valueOf(e.getMessage()).contains("in use")
                    ? "is in use"
                    : "cannot be used on " + host.getHostAddress() + " (" + e.getMessage() + ")";
            throw new IOException("port " + port + " " + cause + "; choose another with " + flag, e);
        }
    }

    @Override
    public Integer convert(String text) {
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
            throw new CommandLine.TypeConversionException(Excerpt.of(text) + " is not a port from 0 to 65535");
        }
        return Integer.valueOf(text);
    }
}
