package org.solvencywatch.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.files.FilingFiles;
import org.solvencywatch.files.FilingSink;
import org.solvencywatch.filing.Admission;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.filing.Submission;

/** Takes filings from files through the checks, saying what is refused and keeping the count. */
final class Intake implements FilingSink {
    private final List<Path> paths;
    private final Terminal terminal;
    private final BiConsumer<Submission, Filing> accept;
    private long read;
    private long passedOver;
    private long refused;

    Intake(List<Path> paths, Terminal terminal, BiConsumer<Submission, Filing> accept) {
        this.paths = paths;
        this.terminal = terminal;
        this.accept = accept;
    }

    /** With nothing at all to read, the call is wrong; one missing path among others is refused like a bad file. */
    static void requireAny(List<Path> paths) {
        if (paths.stream().noneMatch(Files::exists)) {
            throw new WrongCall(paths.get(0) + ": no such file or folder");
        }
    }

    /** Reads the flag that keeps one company's filings. */
    static @Nullable CompanyId companyNamed(@Nullable String code) {
        if (code != null && !CompanyId.isWellFormed(code)) {
            throw new WrongCall("company: " + Excerpt.of(code) + " is not a company's code");
        }
        return code == null ? null : new CompanyId(code);
    }

    void readAll() {
        new FilingFiles(paths, this).read(bytes -> {});
    }

    void readAllWithProgress() {
        FilingFiles files = new FilingFiles(paths, this);
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName("Reading")
                .setInitialMax(Math.max(1, files.bytes()))
                .setUnit(files.bytes() < 10 << 20 ? " KiB" : " MiB", files.bytes() < 10 << 20 ? 1 << 10 : 1 << 20)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(terminal.isInteractive() ? 200 : 5000)
                .setConsumer(new DelegatingProgressBarConsumer(terminal::status, 79))
                .build()) {
            files.read(bar::stepBy);
        }
    }

    /** Prints the closing count, and returns the exit code. */
    int close(String verb) {
        terminal.say(Numbers.count(read) + (read == 1 ? " filing " : " filings ") + verb + ", "
                + Numbers.count(passedOver) + " passed over, " + Numbers.count(refused) + " refused");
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
    }

    @Override
    public void passedOver(String place, String cause) {
        passedOver++;
        note(place, "passed over: " + cause);
    }

    @Override
    public void note(String place, String message) {
        terminal.say(Excerpt.oneLine(place + ": " + message));
    }
}
