package org.solvencywatch.service;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.projection.PipelineStatus;
import org.solvencywatch.report.Terminal;

/** Shows on the terminal how far a backlog has got, and how long it has to go. */
final class BacklogProgressBar {
    private static final int WIDTH = 20;
    private static final Duration BRIEF = Duration.ofSeconds(5);
    /** In a log each showing is a line of its own. */
    private static final Duration LOG_INTERVAL = Duration.ofSeconds(10);

    private final Terminal terminal;
    private final Language language;
    private @Nullable Instant bulkSince;
    private @Nullable Instant shownAt;

    BacklogProgressBar(Terminal terminal, Language language) {
        this.terminal = terminal;
        this.language = language;
    }

    /** Shows nothing for a small or brief backlog. */
    void update(PipelineStatus status, Instant now) {
        bulkSince = status.isBulkLoad() ? requireNonNullElse(bulkSince, now) : null;
        if (shownAt != null && status.caughtUp()) {
            terminal.log(Text.of("The console has caught up", "Консоль опрацювала всі звіти")
                    .in(language));
            shownAt = null;
        } else if (shownAt == null
                ? bulkSince != null && !now.isBefore(bulkSince.plus(BRIEF))
                : terminal.isInteractive() || !now.isBefore(shownAt.plus(LOG_INTERVAL))) {
            terminal.status(line(status).in(language));
            shownAt = now;
        }
    }

    private static Text line(PipelineStatus status) {
        int filled = status.percent() * WIDTH / 100;
        Text toGo = status.timeToGoText();
        return Text.of(
                "[{}] {}%, waiting: {}, to go: {}",
                "[{}] {}%, у черзі: {}, ще {}",
                "=".repeat(filled) + " ".repeat(WIDTH - filled),
                status.percent(),
                NumberText.whole(status.filings() == null ? 0 : status.filings().waiting()),
                toGo == null ? NumberText.NO_VALUE : toGo);
    }
}
