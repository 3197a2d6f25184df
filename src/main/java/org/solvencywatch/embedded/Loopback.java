package org.solvencywatch.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** The one address that the in-process servers listen on. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    @SuppressWarnings("AddressSelection") // The host is an address already.
    public static final InetAddress ADDRESS = new InetSocketAddress(HOST, 0).getAddress();

    private Loopback() {}

    /**
     * Tries a port before a server does, because the servers report a clash late and at length.
     *
     * @param port 0 for any that is free
     * @return the port
     */
    public static int freePort(int port) throws IOException {
        return freePort(ADDRESS, port);
    }

    public static int freePort(InetAddress host, int port) throws IOException {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
            return probe.getLocalPort();
        }
    }
}
