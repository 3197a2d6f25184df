package org.solvencywatch.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Tells a meter of each run of bytes that is read. The meter can end the reading by throwing. */
public final class MeteredInput extends FilterInputStream {
    /** Hears how many bytes were just read. */
    public interface Meter {
        void add(long bytes) throws IOException;
    }

    private final Meter meter;

    public MeteredInput(InputStream in, Meter meter) {
        super(in);
        this.meter = meter;
    }

    @Override
    public int read() throws IOException {
        int read = super.read();
        meter.add(read < 0 ? 0 : 1);
        return read;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        meter.add(Math.max(read, 0));
        return read;
    }
}
