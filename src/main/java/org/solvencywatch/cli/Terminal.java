package org.solvencywatch.cli;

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
final class Terminal {
    /** Standard output takes no more. */
    static final class Closed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Closed(IOException cause) {
            super(cause);
        }

        /** The reader has all it wants, as with {@code head}. */
        boolean isBrokenPipe() {
            return String.valueOf(getMessage()).contains("Broken pipe");
        }
    }

    private static final String CLEAR_LINE = "\r\u001b[K";

    private final OutputStream bytes;
    private final Writer out;
    private final PrintStream err;
    private final boolean interactive;
    private final AtomicReference<String> lastStatus = new AtomicReference<>("");

    Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this.bytes = new BufferedOutputStream(out, 1 << 16);
        this.out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive;
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 17 null is how a missing terminal shows.
    static Terminal system() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.console() != null);
    }

    boolean isInteractive() {
        return interactive;
    }

    void print(String result) {
        try {
            out.write(result);
        } catch (IOException e) {
            throw new Closed(e);
        }
    }

    /** For a result that is all in UTF-8 already. */
    void print(byte[] result) {
        try {
            bytes.write(result);
        } catch (IOException e) {
            throw new Closed(e);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new Closed(e);
        }
    }

    /** Standard output for a result that is not text, in place of {@link #print}. */
    OutputStream bytes() {
        return bytes;
    }

    void say(String message) {
        err.print((interactive ? CLEAR_LINE : "") + message + "\n");
    }

    /** On a screen it is drawn over by whatever comes next; in a log it is a line of its own. */
    void status(String line) {
        if (!line.equals(lastStatus.getAndSet(line))) {
            err.print(interactive ? CLEAR_LINE + line : line + "\n");
        }
    }

    PrintWriter helpWriter() {
        return new PrintWriter(out);
    }
}
