package org.solvencywatch.embedded;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** The one address that the in-process servers listen on. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    private Loopback() {}

    /**
     * Tries a port before a server does, because the servers report a clash late and at length.
     *
     * @param port 0 for any that is free
     * @return the port
     */
    @SuppressWarnings("AddressSelection") // The host is an address already.
    public static int freePort(int port) throws IOException {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(HOST, port));
            return probe.getLocalPort();
        }
    }
}
