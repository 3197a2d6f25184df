package org.solvencywatch.demo;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Submission;

/** Companies that file quarter after quarter, up to the latest one whose reports are due. */
public final class Economy {
    public static final int MOST_COMPANIES = 10_000;

    /** At least this many: the economy starts with a first quarter. */
    static final int QUARTERS = 10;

    /** What is filed after one period ends, in the order of filing. */
    public record Season(Period period, List<Submission> filings) {}

    private Economy() {}

    public static List<Season> seasons(long seed, int companies, LocalDate today) {
        return seasons(seed, companies, today, QUARTERS);
    }

    public static List<Season> seasons(long seed, int companies, LocalDate today, int quarters) {
        // Two months cover the longest deadline, that of the annual report.
        Period last = Period.containing(today.minusMonths(2)).plus(-1);
        Period first = new Period(last.plus(1 - quarters).year(), 1);
        Random random = new Random(seed);
        List<Firm> firms = IntStream.range(0, companies)
                .mapToObj(number -> new Firm(number, new Random(random.nextLong())))
                .toList();
        List<Season> seasons = new ArrayList<>();
        for (int step = 0; !last.isBefore(first.plus(step)); step++) {
            List<Submission> filings = new ArrayList<>();
            for (Firm firm : firms) {
                filings.addAll(firm.live(first.plus(step), step, last.ordinal() - first.ordinal() - step));
            }
            filings.sort(Comparator.comparing(filing -> requireNonNull(filing.filedAt())));
            seasons.add(new Season(first.plus(step), filings));
        }
        return seasons;
    }
}
