package org.solvencywatch.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.filing.Submission;

/** All that the readers said of some files. */
public record Found(List<Submission> filings, List<String> refusals, List<String> remarks) implements FilingSink {
    public static Found in(Path... paths) {
        return in(Hints.NONE, paths);
    }

    static Found in(Hints hints, Path... paths) {
        Found found = empty();
        new FilingFiles(List.of(paths), hints, found).read(bytes -> {});
        return found;
    }

    static Found empty() {
        return new Found(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    static Found in(Path folder, Hints hints, String content) throws IOException {
        return in(hints, Files.writeString(folder.resolve("input"), content));
    }

    static Found in(Path folder, byte[] content) throws IOException {
        return in(Files.write(folder.resolve("input"), content));
    }

    static Found in(Path folder, String content) throws IOException {
        return in(folder, content.getBytes(UTF_8));
    }

    public Submission only() {
        assertThat(refusals).isEmpty();
        assertThat(filings).hasSize(1);
        return filings.get(0);
    }

    @Override
    public void filing(String place, Submission submission) {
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
