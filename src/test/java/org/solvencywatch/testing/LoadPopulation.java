package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvencywatch.demo.DemoEconomy;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;

/** Any number of companies for a load: copies of the demo's, each under a code of its own. */
public final class LoadPopulation {
    /** Where the eight digits of the code are in a filing's value: after the frame and their length. */
    private static final int CODE_AT = 6;

    /** One of the filings that are copied. {@code number} is its place among them, and {@code firm} that of its company. */
    public record Original(int number, int firm, RawFiling filing) {}

    /** An original, as filed by the company with this number. */
    public record Copy(int company, Original original) {
        public String code() {
            String digits = Integer.toString(1_000_000 + company);
            return digits + CompanyId.checkDigit(digits);
        }
    }

    private final List<List<Original>> seasons = new ArrayList<>();
    private final List<byte[]> values = new ArrayList<>();
    private final int firms;

    /** Of companies that file in every quarter. */
    public LoadPopulation(int about, int quarters) {
        List<DemoEconomy.Quarter> all = DemoEconomy.quarters(1, about * 3 / 2, LocalDate.parse("2026-03-15"), quarters);
        List<String> regular = all.stream()
                .flatMap(season ->
                        season.filings().stream().map(RawFiling::companyId).distinct())
                .collect(groupingBy(code -> code, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .filter(each -> each.getValue() == all.size())
                .map(Map.Entry::getKey)
                .limit(about)
                .toList();
        firms = regular.size();
        EventWriter writer = new EventWriter(0);
        for (DemoEconomy.Quarter season : all) {
            List<Original> originals = new ArrayList<>();
            for (RawFiling filing : season.filings()) {
                int firm = Collections.binarySearch(regular, filing.companyId());
                if (firm >= 0) {
                    originals.add(new Original(values.size(), firm, filing));
                    values.add(writer.write(EventMapper.of(filing)));
                }
            }
            seasons.add(originals);
        }
    }

    public List<Original> originals() {
        return seasons.stream().flatMap(List::stream).toList();
    }

    /** What the companies with the numbers from {@code first} on file in some quarters, a quarter after another. */
    public Stream<Copy> filings(int first, int companies, int fromQuarter, int toQuarter) {
        return seasons.subList(fromQuarter, toQuarter).stream()
                .flatMap(season -> IntStream.iterate(0, start -> start < companies, start -> start + firms)
                        .boxed()
                        .flatMap(start -> season.stream()
                                .filter(each -> start + each.firm() < companies)
                                .map(each -> new Copy(first + start + each.firm(), each))));
    }

    public byte[] value(Copy copy, int schemaId) {
        byte[] value = values.get(copy.original().number()).clone();
        return ByteBuffer.wrap(value)
                .putInt(1, schemaId)
                .put(CODE_AT, copy.code().getBytes(UTF_8))
                .array();
    }

    /** As JSON Lines. */
    public Path write(Path file, Stream<Copy> copies) throws IOException {
        Map<Integer, String> lines = new HashMap<>();
        try (Writer out = Files.newBufferedWriter(file)) {
            for (Copy copy : copies.toList()) {
                String line = lines.computeIfAbsent(
                        copy.original().number(),
                        number -> EventJson.line(
                                EventJson.of(EventMapper.of(copy.original().filing()))));
                out.write(line.replace(copy.original().filing().companyId() + "\",", copy.code() + "\","));
            }
        }
        return file;
    }
}
