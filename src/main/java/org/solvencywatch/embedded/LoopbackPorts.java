package org.solvencywatch.embedded;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** The loopback address that the embedded servers listen on, and probes for free ports. */
public final class LoopbackPorts {
    public static final String HOST = "127.0.0.1";

    @SuppressWarnings("AddressSelection") // The host is an address already.
    public static final InetAddress ADDRESS = new InetSocketAddress(HOST, 0).getAddress();

    private LoopbackPorts() {}

    /** Returns the port if it is free, or any free one for 0. The servers report a clash late and at length. */
    public static int freePort(int port) throws IOException {
        return freePort(ADDRESS, port);
    }

    public static void requireFree(InetAddress host, int port, String flag) throws IOException {
        try {
            freePort(host, port);
        } catch (BindException e) {
            String cause = String.valueOf(e.getMessage()).contains("in use")
                    ? "is in use"
                    : "cannot be used on " + host.getHostAddress() + " (" + e.getMessage() + ")";
            throw new IOException("port " + port + " " + cause + "; choose another with " + flag, e);
        }
    }

    private static int freePort(InetAddress host, int port) throws IOException {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
            return probe.getLocalPort();
        }
    }
}
