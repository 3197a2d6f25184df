package org.solvencywatch.files.cell;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/** Combines the cells that give a year, a quarter or a period, and refuses them if they disagree. */
public final class PeriodResolver {
    private static final Pattern PERIOD_LIKE = Pattern.compile("quart|qtr|кварт|period|період|month|місяц");

    private final Set<Integer> years = new TreeSet<>();
    private final Set<Integer> quarters = new TreeSet<>();

    /** Whether a heading seems to be about the period. Ignoring its values could make a quarter read as a year. */
    public static boolean seemsPeriod(String heading) {
        return PERIOD_LIKE.matcher(HeaderField.normal(heading)).find();
    }

    public void add(HeaderField heading, Text what, String cell) throws UnreadableException {
        switch (heading) {
            case YEAR ->
                years.add(CellParser.whole(
                        what,
                        CellParser.isDigits(cell)
                                ? cell
                                : CellParser.bareDigits(CellParser.plain(cell).replaceFirst(" ?(?:р\\.?|рік)$", ""))));
            case QUARTER -> quarters.add(PeriodParser.quarter(what, cell));
            case MONTH -> quarters.add(PeriodParser.quarterOfMonth(what, cell));
            case PERIOD, DATE -> {
                PeriodParser.PartialPeriod period = PeriodParser.parts(what, cell);
                if (period.year() > 0) {
                    years.add(period.year());
                }
                if (period.quarter() > 0) {
                    quarters.add(period.quarter());
                }
            }
            default -> {}
        }
    }

    public boolean hasQuarter() {
        return !quarters.isEmpty();
    }

    public boolean hasYear() {
        return !years.isEmpty();
    }

    public boolean allows(Period period) {
        return years.contains(period.year()) && (quarters.isEmpty() || quarters.contains(period.quarter()));
    }

    /** {@code whose} names the row or the title, for the error. */
    public int year(Text whose) throws UnreadableException {
        if (years.isEmpty()) {
            throw new UnreadableException("{} has no year or period", "{} не вказано ні року, ні періоду", whose);
        }
        requireAgreed(whose);
        return years.iterator().next();
    }

    public int quarter(Text whose, int otherwise) throws UnreadableException {
        requireAgreed(whose);
        return quarters.isEmpty() ? otherwise : quarters.iterator().next();
    }

    private void requireAgreed(Text whose) throws UnreadableException {
        if (years.size() > 1 || quarters.size() > 1) {
            throw new UnreadableException(
                    "the cells of {} disagree on the period: years {}, quarters {}",
                    "{} період указано суперечливо: рік — {}; квартал — {}",
                    whose,
                    listed(years),
                    listed(quarters));
        }
    }

    private static Text listed(Set<Integer> numbers) {
        return Text.of(
                numbers.toString(),
                numbers.isEmpty()
                        ? "не вказано"
                        : numbers.stream().map(String::valueOf).collect(Collectors.joining(" і ")));
    }
}
