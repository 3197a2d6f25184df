package org.solvencywatch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.GZIPOutputStream;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.LoadPopulation;
import org.solvencywatch.testing.ReferenceData;

/** The file of a deadline-day load: the real panel where it is at hand, and else a made-up one of the same shape. */
record PanelFile(Path path, boolean real) {
    private static final int COMPANIES = 27_758;
    private static final int FILINGS = 87_088;

    /** {@code -Dbench.load} names other files, and with no value asks for the made-up panel. */
    static PanelFile in(Path folder, LoadPopulation population) throws IOException {
        String named = System.getProperty(
                "bench.load", ReferenceData.location("data/panel.csv.gz").toString());
        return Files.exists(Path.of(named)) && !named.isEmpty()
                ? new PanelFile(Path.of(named).toAbsolutePath(), true)
                : new PanelFile(write(folder.resolve("panel.csv.gz"), population), false);
    }

    /** A row for each company and year, with a company's three or four years together, and no comparative column. */
    private static Path write(Path file, LoadPopulation population) throws IOException {
        Map<Integer, TreeMap<Integer, LoadPopulation.Original>> years = new TreeMap<>();
        Set<String> lines = new TreeSet<>();
        for (LoadPopulation.Original original : population.originals()) {
            if (original.filing().quarter() == 4 && !original.filing().withdrawn()) {
                years.computeIfAbsent(original.firm(), firm -> new TreeMap<>())
                        .put(original.filing().year(), original);
                lines.addAll(amounts(original.filing()).keySet());
            }
        }
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
            out.write("edrpou,year,kved," + String.join(",", lines) + "\n");
            for (int company = 0; company < COMPANIES; company++) {
                List<LoadPopulation.Original> all =
                        List.copyOf(years.get(company % years.size()).values());
                int count = company < FILINGS - 3 * COMPANIES ? 4 : 3;
                for (LoadPopulation.Original original : all.subList(all.size() - count, all.size())) {
                    out.write(row(new LoadPopulation.Copy(company, original), lines));
                }
            }
        }
        return file;
    }

    private static String row(LoadPopulation.Copy copy, Set<String> lines) {
        RawFiling filing = copy.original().filing();
        Map<String, Double> amounts = amounts(filing);
        return lines.stream()
                .map(line -> amounts.containsKey(line)
                        ? BigDecimal.valueOf(amounts.get(line)).toPlainString()
                        : "")
                .collect(joining(",", copy.code() + "," + filing.year() + "," + filing.kved() + ",", "\n"));
    }

    private static Map<String, Double> amounts(RawFiling filing) {
        Map<String, Double> amounts = new HashMap<>();
        filing.statements().values().forEach(statement -> amounts.putAll(statement.current()));
        return amounts;
    }
}
