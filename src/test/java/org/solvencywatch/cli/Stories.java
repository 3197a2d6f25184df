package org.solvencywatch.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.solvencywatch.demo.Economy;
import org.solvencywatch.filing.Submission;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.PlainJson;

/** The demo's economy as a file: slides, recoveries, corrections, withdrawals and late reports. */
final class Stories {
    private Stories() {}

    static Path write(Path folder) throws IOException {
        return write(
                folder.resolve("stories.jsonl"),
                Economy.seasons(1, 48, LocalDate.parse("2026-06-01")).stream()
                        .flatMap(season -> season.filings().stream()));
    }

    static Path write(Path file, Stream<Submission> filings) throws IOException {
        return Files.write(
                file,
                filings.map(filing -> PlainJson.of(Events.of(filing)).toString())
                        .toList());
    }
}
