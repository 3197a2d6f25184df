package org.solvencywatch.cluster;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.solvencywatch.embedded.LoopbackPorts;

/** Ports below those that the system gives to outgoing connections, so that none is taken while its server is down. */
public final class StablePorts {
    /** Tests in another JVM start elsewhere. */
    private static final AtomicInteger NEXT =
            new AtomicInteger(12_000 + (int) (ProcessHandle.current().pid() % 100) * 200);

    private StablePorts() {}

    public static int next() {
        while (true) {
            try {
                return LoopbackPorts.freePort(NEXT.getAndIncrement());
            } catch (IOException inUse) {
                // The next one may be free.
            }
        }
    }
}
