package org.solvencywatch.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.solvencywatch.report.Terminal;

class LogConfigurerTest {
    @Test
    void aLibraryThatIsAlreadyRunningStaysSilentWhileTheLogIsSetUp() throws InterruptedException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, false);
        LogConfigurer.toTerminal(terminal, null, new SecretMasker());
        AtomicBoolean done = new AtomicBoolean();
        org.slf4j.Logger log = LoggerFactory.getLogger("some.library");
        Thread library = new Thread(() -> {
            while (!done.get()) {
                log.debug("chatter");
            }
        });
        library.start();
        for (int i = 0; i < 3000; i++) {
            LogConfigurer.toTerminal(terminal, null, new SecretMasker());
        }
        done.set(true);
        library.join();
        assertThat(err.toString(UTF_8)).isEmpty();
    }
}
