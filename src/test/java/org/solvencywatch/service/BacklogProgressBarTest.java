package org.solvencywatch.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.projection.Backlog;
import org.solvencywatch.readmodel.projection.CatchUpProgress;
import org.solvencywatch.readmodel.projection.PipelineStatus;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.testing.TestFiling;

class BacklogProgressBarTest {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final BacklogProgressBar bar =
            new BacklogProgressBar(new Terminal(OutputStream.nullOutputStream(), log, false), Language.EN);

    private void at(int second, long waiting, Duration toGo) {
        var filings = new Backlog(100_000 - waiting, waiting);
        var built = new CatchUpProgress(true, 0, 0, null);
        bar.update(
                new PipelineStatus(built, filings, new Backlog(0, 0), waiting == 0, true, null, toGo),
                TestFiling.NOW.plusSeconds(second));
    }

    @Test
    void aLogGetsALineEveryTenSecondsAndOneAtTheEnd() {
        at(0, 100_000, null);
        at(5, 90_000, Duration.ofSeconds(200));
        at(6, 80_000, Duration.ofSeconds(100));
        at(15, 50_000, Duration.ofSeconds(41));
        at(25, 40_000, null);
        at(26, 0, null);
        at(50, 0, null);
        assertThat(log.toString(UTF_8).lines())
                .containsExactly(
                        "[==                  ] 10%, waiting: 90,000, to go: about 3 min",
                        "[==========          ] 50%, waiting: 50,000, to go: about 45 s",
                        "[============        ] 60%, waiting: 40,000, to go: n/a",
                        "The console has caught up");
    }

    @Test
    void aSmallOrBriefBacklogGoesUnmentioned() {
        at(0, 30, null);
        at(6, 30, Duration.ofSeconds(1));
        at(7, 5000, null);
        at(11, 2000, null);
        at(12, 0, null);
        at(13, 5000, null);
        assertThat(log.size()).isZero();
    }
}
