package org.solvencywatch.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.solvencywatch.demo.DemoEconomy;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

/** The demo's economy as a file: slides, recoveries, corrections, withdrawals and late reports. */
public final class DemoFilingsFile {
    private DemoFilingsFile() {}

    public static Path write(Path folder) throws IOException {
        return write(
                folder.resolve("stories.jsonl"),
                DemoEconomy.quarters(1, 48, LocalDate.parse("2026-06-01")).stream()
                        .flatMap(season -> season.filings().stream()));
    }

    public static Path write(Path file, Stream<RawFiling> filings) throws IOException {
        return Files.write(
                file,
                filings.map(filing -> EventJson.of(EventMapper.of(filing)).toString())
                        .toList());
    }
}
