package org.solvencywatch.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.files.FilingFiles;
import org.solvencywatch.files.FilingSink;
import org.solvencywatch.files.Hints;
import org.solvencywatch.filing.Admission;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.filing.Submission;

/** Takes filings from files through the checks, saying what is refused and keeping the count. */
final class Intake implements FilingSink {
    /** A dump holds forms with no statement by the hundred thousand. */
    private static final int NAMED_OF_A_CAUSE = 20;

    private static final int CAUSES = 1000;

    /** What to read, and where to list the refusals. */
    record Order(List<Path> paths, Hints hints, @Nullable Path errors) {}

    private final Order order;
    private final Terminal terminal;
    private final BiConsumer<Submission, Filing> accept;
    private final Map<String, Long> passedOverFor = new LinkedHashMap<>();
    private @Nullable RefusalList refusals;
    private long read;
    private long passedOver;
    private long refused;

    Intake(Order order, Terminal terminal, BiConsumer<Submission, Filing> accept) {
        this.order = order;
        this.terminal = terminal;
        this.accept = accept;
    }

    /** With nothing at all to read, the call is wrong; one missing path among others is refused like a bad file. */
    static void requireAny(List<Path> paths) {
        if (paths.stream().noneMatch(Files::exists)) {
            throw new WrongCall(paths.get(0) + ": no such file or folder");
        }
    }

    void readAll() {
        withFiles(files -> files.read(bytes -> {}));
    }

    void readAllWithProgress() {
        withFiles(files -> {
            long bytes = files.bytes();
            try (ProgressBar bar = new ProgressBarBuilder()
                    .setTaskName("Reading")
                    .setInitialMax(Math.max(1, bytes))
                    .setUnit(bytes < 10 << 20 ? " KiB" : " MiB", bytes < 10 << 20 ? 1 << 10 : 1 << 20)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(terminal.isInteractive() ? 200 : 5000)
                    .setConsumer(new DelegatingProgressBarConsumer(terminal::status, 79))
                    .build()) {
                files.read(done -> bar.stepTo(Math.max(done, bar.getCurrent())));
            }
        });
    }

    private void withFiles(Consumer<FilingFiles> reading) {
        try (RefusalList list = new RefusalList(order.errors())) {
            refusals = list;
            FilingFiles files = new FilingFiles(order.paths(), order.hints(), this);
            if (order.errors() != null) {
                files.leaveOut(order.errors());
            }
            reading.accept(files);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the file of errors", e);
        }
    }

    String filingsRead() {
        return Numbers.count(read) + (read == 1 ? " filing" : " filings");
    }

    /** Prints the closing count, and returns the exit code. */
    int close() {
        passedOverFor.forEach((cause, count) -> {
            if (count > NAMED_OF_A_CAUSE) {
                note(Numbers.count(count - NAMED_OF_A_CAUSE) + " more", "passed over: " + cause);
            }
        });
        terminal.say(filingsRead() + " read, " + Numbers.count(passedOver) + " passed over, " + Numbers.count(refused)
                + " refused");
        return refused == 0 ? Exit.OK : Exit.SOME_REFUSED;
    }

    @Override
    public void filing(String place, Submission submission) {
        try {
            accept.accept(submission, Admission.admit(submission, Instant.now()));
            read++;
        } catch (Refusal e) {
            refused(place, e.getMessage());
        }
    }

    @Override
    public void refused(String place, String cause) {
        refused++;
        note(place, "refused: " + cause);
        if (refusals != null) {
            refusals.add(place, cause);
        }
    }

    @Override
    public void passedOver(String place, String cause) {
        passedOver++;
        boolean counted = passedOverFor.size() < CAUSES || passedOverFor.containsKey(cause);
        if (!counted || passedOverFor.merge(cause, 1L, Long::sum) <= NAMED_OF_A_CAUSE) {
            note(place, "passed over: " + cause);
        }
    }

    @Override
    public void note(String place, String message) {
        terminal.say(Excerpt.oneLine(place + ": " + message));
    }
}
