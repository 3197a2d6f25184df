package org.solvencywatch.bench;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.solvencywatch.embedded.LoopbackPorts;

/** A TCP proxy on loopback that holds all bytes for half a round trip in each direction, and does not limit their rate. */
final class DelayingProxy implements AutoCloseable {
    private interface SocketTask {
        void run() throws IOException;
    }

    private final ServerSocket server = new ServerSocket(0, 50, LoopbackPorts.ADDRESS);
    private final long delayNanos;

    DelayingProxy(int target, Duration roundTrip) throws IOException {
        delayNanos = roundTrip.toNanos() / 2;
        inBackground(() -> {
            while (true) {
                Socket client = server.accept();
                inBackground(() -> connect(client, target));
            }
        });
    }

    int port() {
        return server.getLocalPort();
    }

    private void connect(Socket client, int target) throws IOException {
        try (client;
                Socket broker = new Socket(LoopbackPorts.ADDRESS, target)) {
            inBackground(() -> copy(broker, client));
            copy(client, broker);
        }
    }

    private void copy(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor();
        try {
            byte[] buffer = new byte[1 << 16];
            for (int size; (size = from.getInputStream().read(buffer)) > 0; ) {
                byte[] bytes = Arrays.copyOf(buffer, size);
                var unused = writer.schedule(
                        untilClosed(() -> to.getOutputStream().write(bytes)), delayNanos, TimeUnit.NANOSECONDS);
            }
        } finally {
            var unused = writer.schedule(untilClosed(to::close), delayNanos, TimeUnit.NANOSECONDS);
            writer.shutdown();
        }
    }

    private static void inBackground(SocketTask task) {
        Thread thread = new Thread(untilClosed(task));
        thread.setDaemon(true);
        thread.start();
    }

    private static Runnable untilClosed(SocketTask task) {
        return () -> {
            try {
                task.run();
            } catch (IOException closed) {
                // Either side may hang up at any time.
            }
        };
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
