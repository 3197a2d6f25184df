package org.solvencywatch.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicReference;

/** Results go to standard output and all else to standard error, both in UTF-8 whatever the locale. */
public final class Terminal {
    /** A write to standard output failed. */
    public static final class OutputClosedException extends RuntimeException {
        public OutputClosedException(IOException cause) {
            super(cause);
        }

        /** Whether the reading program closed the pipe, as {@code head} does. */
        public boolean isBrokenPipe() {
            return String.valueOf(getMessage()).contains("Broken pipe");
        }
    }

    private static final String CLEAR_LINE = "\r\u001b[K";

    private final OutputStream bytes;
    private final Writer out;
    private final PrintStream err;
    private final boolean interactive;
    private final AtomicReference<String> lastStatus = new AtomicReference<>("");

    public Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this.bytes = new BufferedOutputStream(out, 1 << 16);
        this.out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive;
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 17 System.console() is null where there is no terminal.
    public static Terminal system() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.console() != null);
    }

    public boolean isInteractive() {
        return interactive;
    }

    public void print(String result) {
        try {
            out.write(result);
        } catch (IOException e) {
            throw new OutputClosedException(e);
        }
    }

    /** Prints a result that is already encoded in UTF-8. */
    public void print(byte[] result) {
        try {
            bytes.write(result);
        } catch (IOException e) {
            throw new OutputClosedException(e);
        }
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new OutputClosedException(e);
        }
    }

    /** Standard output for a result that is not text, in place of {@link #print}. */
    public OutputStream bytes() {
        return bytes;
    }

    public void log(String message) {
        err.print((interactive ? CLEAR_LINE : "") + message + "\n");
    }

    /** Shows a progress line: overwritten in place on a screen, and a line of its own in a log. */
    public void status(String line) {
        if (!line.equals(lastStatus.getAndSet(line))) {
            err.print(interactive ? CLEAR_LINE + line : line + "\n");
        }
    }

    public PrintWriter helpWriter() {
        return new PrintWriter(out);
    }
}
