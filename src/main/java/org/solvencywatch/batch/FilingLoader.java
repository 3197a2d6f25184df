package org.solvencywatch.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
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
import org.solvencywatch.files.FilingFileWalker;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.Terminal;

/** Reads filings from files, validates them and passes them on. It reports what is refused, and counts. */
public final class FilingLoader implements FilingSink {
    /** A bulk export can hold 100,000 forms with no statement, so only the first few of each cause are named. */
    private static final int MAX_NAMED_PER_CAUSE = 20;

    private static final int MAX_CAUSES = 1000;

    /** What to read, where to list the refusals, the clock that says which periods have ended, and the language to report in. */
    public record Request(
            List<Path> paths, ReadOptions options, @Nullable Path errors, Clock clock, Language language) {}

    private final Request request;
    private final Terminal terminal;
    private final BiConsumer<RawFiling, Filing> accept;
    private final Map<Text, Long> passedOverFor = new LinkedHashMap<>();
    private @Nullable RefusalCsvWriter refusals;
    private long read;
    private long passedOver;
    private long refused;

    public FilingLoader(Request request, Terminal terminal, BiConsumer<RawFiling, Filing> accept) {
        this.request = request;
        this.terminal = terminal;
        this.accept = accept;
    }

    public void readAll() {
        withFiles(files -> files.read(bytes -> {}));
    }

    public void readAllWithProgress() {
        withFiles(files -> {
            long bytes = files.bytes();
            try (ProgressBar bar = new ProgressBarBuilder()
                    .setTaskName(say(Text.of("Reading", "Читання")))
                    .setInitialMax(Math.max(1, bytes))
                    .setUnit(
                            say(bytes < 10 << 20 ? Text.of(" KiB", " КіБ") : Text.of(" MiB", " МіБ")),
                            bytes < 10 << 20 ? 1 << 10 : 1 << 20)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(terminal.isInteractive() ? 200 : 5000)
                    .setConsumer(new DelegatingProgressBarConsumer(terminal::status, 79))
                    .build()) {
                files.read(done -> bar.stepTo(Math.max(done, bar.getCurrent())));
            }
        });
    }

    private void withFiles(Consumer<FilingFileWalker> reading) {
        try (RefusalCsvWriter list = new RefusalCsvWriter(request.errors())) {
            refusals = list;
            FilingFileWalker files = new FilingFileWalker(request.paths(), request.options(), this);
            if (request.errors() != null) {
                files.leaveOut(request.errors());
            }
            reading.accept(files);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the file of errors", e);
        }
    }

    /** In Ukrainian the noun comes first, where it need not agree with the number. */
    public Text filingsRead() {
        return Text.of(read == 1 ? "{} filing" : "{} filings", "звітів: {}", NumberText.whole(read));
    }

    /** Prints the closing count, and returns whether nothing was refused. */
    public boolean printSummary() {
        passedOverFor.forEach((cause, count) -> {
            if (count > MAX_NAMED_PER_CAUSE) {
                notePassedOver(Text.of("{} more", "ще {}", NumberText.whole(count - MAX_NAMED_PER_CAUSE)), cause);
            }
        });
        terminal.log(say(Text.of(
                "{} read, {} passed over, {} refused",
                "Прочитано {}, пропущено: {}, відхилено: {}",
                filingsRead(),
                NumberText.whole(passedOver),
                NumberText.whole(refused))));
        return refused == 0;
    }

    @Override
    public void filing(Text place, RawFiling submission) {
        try {
            accept.accept(
                    submission,
                    FilingValidator.validate(submission, request.clock().instant()));
            read++;
        } catch (BadRecordException e) {
            refused(place, e.text());
        }
    }

    @Override
    public void refused(Text place, Text cause) {
        refused++;
        note(place, Text.of("refused: {}", "відхилено: {}", cause));
        if (refusals != null) {
            refusals.add(say(place), say(cause));
        }
    }

    @Override
    public void passedOver(Text place, Text cause) {
        passedOver++;
        boolean counted = passedOverFor.size() < MAX_CAUSES || passedOverFor.containsKey(cause);
        if (!counted || passedOverFor.merge(cause, 1L, Long::sum) <= MAX_NAMED_PER_CAUSE) {
            notePassedOver(place, cause);
        }
    }

    private void notePassedOver(Text place, Text cause) {
        note(place, Text.of("passed over: {}", "пропущено: {}", cause));
    }

    @Override
    public void note(Text place, Text message) {
        terminal.log(SafeText.oneLine(say(place) + ": " + say(message)));
    }

    private String say(Text text) {
        return text.in(request.language());
    }
}
