package org.solvencywatch.demo;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;

/** Generates the filings of made-up companies, up to the latest quarter whose reports are due. */
public final class DemoEconomy {
    public static final int MAX_COMPANIES = 10_000;

    /** The fewest quarters generated; there can be more, since the first is always a Q1. */
    static final int QUARTERS = 10;

    /** What is filed after one period ends, in the order of filing. */
    public record Quarter(Period period, List<RawFiling> filings) {}

    private DemoEconomy() {}

    public static List<Quarter> quarters(long seed, int companies, LocalDate today) {
        return quarters(seed, companies, today, QUARTERS);
    }

    public static List<Quarter> quarters(long seed, int companies, LocalDate today, int quarters) {
        // Two months cover the longest deadline, that of the annual report.
        Period last = Period.containing(today.minusMonths(2)).plus(-1);
        Period first = new Period(last.plus(1 - quarters).year(), 1);
        Random random = new Random(seed);
        List<DemoCompany> firms = IntStream.range(0, companies)
                .mapToObj(number -> new DemoCompany(number, new Random(random.nextLong())))
                .toList();
        List<Quarter> generated = new ArrayList<>();
        for (int step = 0; !last.isBefore(first.plus(step)); step++) {
            List<RawFiling> filings = new ArrayList<>();
            for (DemoCompany firm : firms) {
                filings.addAll(firm.live(first.plus(step), step, last.ordinal() - first.ordinal() - step));
            }
            filings.sort(Comparator.comparing(filing -> requireNonNull(filing.filedAt())));
            generated.add(new Quarter(first.plus(step), filings));
        }
        return generated;
    }
}
