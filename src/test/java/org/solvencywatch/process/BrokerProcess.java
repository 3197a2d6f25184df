package org.solvencywatch.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.JarProcess;

/** A broker in a process of its own, so that it can be killed. */
final class BrokerProcess implements AutoCloseable {
    private final Path folder;
    private final int port;
    private JarProcess process;

    BrokerProcess(Path folder) throws IOException {
        this.folder = folder;
        this.port = LoopbackPorts.freePort(0);
        start();
    }

    public static void main(String[] args) throws IOException {
        new EmbeddedBroker(
                Path.of("broker"), Integer.parseInt(args[0]), Map.of("group.min.session.timeout.ms", "1000"));
        System.out.println("up");
    }

    void start() throws IOException {
        process =
                new JarProcess(folder, Map.of(), JarProcess.testMain(BrokerProcess.class, JarProcess.BRIEF), "" + port);
        process.eventually(() -> assertThat(process.out().lines()).contains("up"));
    }

    String address() {
        return LoopbackPorts.HOST + ":" + port;
    }

    /** SIGKILL. */
    @Override
    public void close() {
        process.close();
    }
}
