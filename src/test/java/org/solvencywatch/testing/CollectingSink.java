package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.files.FilingFileWalker;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.filing.RawFiling;

/** Collects the filings, refusals and notes that the readers give for some files. */
public record CollectingSink(List<RawFiling> filings, List<String> refusals, List<String> remarks)
        implements FilingSink {
    public static CollectingSink in(Path... paths) {
        return in(ReadOptions.NONE, paths);
    }

    static CollectingSink in(ReadOptions options, Path... paths) {
        CollectingSink found = empty();
        new FilingFileWalker(List.of(paths), options, found).read(bytes -> {});
        return found;
    }

    public static CollectingSink empty() {
        return new CollectingSink(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public static CollectingSink in(Path folder, ReadOptions options, String content) throws IOException {
        return in(options, Files.writeString(folder.resolve("input"), content));
    }

    public static CollectingSink in(Path folder, byte[] content) throws IOException {
        return in(Files.write(folder.resolve("input"), content));
    }

    public static CollectingSink in(Path folder, String content) throws IOException {
        return in(folder, content.getBytes(UTF_8));
    }

    public RawFiling only() {
        assertThat(refusals).isEmpty();
        assertThat(filings).hasSize(1);
        return filings.get(0);
    }

    @Override
    public void filing(String place, RawFiling submission) {
        filings.add(submission);
    }

    @Override
    public void refused(String place, String cause) {
        refusals.add(place + ": " + cause);
    }

    @Override
    public void passedOver(String place, String cause) {
        remarks.add(place + ": " + cause);
    }

    @Override
    public void note(String place, String message) {
        remarks.add(place + ": " + message);
    }
}
