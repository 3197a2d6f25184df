package org.solvencywatch.notify;

import java.io.IOException;
import java.net.ServerSocket;
import org.solvencywatch.embedded.LoopbackPorts;

/** A port on loopback that takes connections and never answers. */
public final class SilentServer implements AutoCloseable {

    private final ServerSocket socket = new ServerSocket(0, 200, LoopbackPorts.ADDRESS);

    public SilentServer() throws IOException {}

    public int port() {
        return socket.getLocalPort();
    }

    public String origin() {
        return "http://" + LoopbackPorts.HOST + ":" + port();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
