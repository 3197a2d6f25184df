package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;
import org.solvencywatch.testing.JarProcess;

/** A broker, a processor or a console: a process that can be killed, and started again on the same folder and ports. */
public final class ClusterMember implements AutoCloseable {
    /** The folder, under the member's own, that holds its disk. */
    static final String DISK = "data";

    private final Path folder;
    private final Map<String, String> environment;
    private final String[] args;
    private List<String> launch;
    private JarProcess process;
    private boolean shouldRun;

    /** It is started at once. */
    ClusterMember(Path folder, Map<String, String> environment, List<String> launch, String... args)
            throws IOException {
        this.folder = Files.createDirectories(folder);
        this.environment = environment;
        this.args = args;
        startWith(launch);
    }

    /** Does not wait until it is ready. */
    void start() throws IOException {
        process = new JarProcess(folder, environment, launch, args);
        shouldRun = true;
    }

    void startWith(List<String> otherLaunch) throws IOException {
        launch = otherLaunch;
        start();
    }

    public JarProcess process() {
        return process;
    }

    boolean isDown() {
        return !process.isAlive();
    }

    void assertHasNotExited() throws IOException {
        if (shouldRun && isDown()) {
            assertThat(process.isAlive())
                    .as("%s exited by itself:%n%s", this, process.err())
                    .isTrue();
        }
    }

    /** SIGTERM. */
    void stop() throws IOException, InterruptedException {
        shouldRun = false;
        process.stop();
    }

    void wipeDisk() throws IOException {
        Utils.delete(folder.resolve(DISK).toFile());
    }

    /** SIGKILL. */
    @Override
    public void close() {
        shouldRun = false;
        process.close();
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
