package org.solvencywatch.testing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;

/** Made-up filings in few words. A column is written {@code "1195=120 1695=100"}, in thousands. */
public final class TestFiling {
    public static final Instant NOW = Instant.parse("2026-06-01T00:00:00Z");
    public static final String COMPANY = "99000011";

    /** Пп 20, Кп 3, Кз 0.667. */
    public static final String SOUND = balance(100, 120, 300, 100);
    /** Пп -90, Кп 3, Кз 0.667. */
    public static final String SHORT = balance(100, 10, 300, 100);
    /** Пп -90, Кп 1.05, Кз 0.048. */
    public static final String WEAK = balance(100, 10, 105, 100);
    /** Пп -90, Кп 0.8, Кз -0.25. */
    public static final String UNCOVERED = balance(100, 10, 80, 100);

    public static final String PROFIT = "2000=500 2050=450 2350=50";
    public static final String LOSS = "2000=500 2050=550 2355=50";

    private final RawFiling.Builder builder = new RawFiling.Builder().companyId(COMPANY);

    private TestFiling() {}

    /** Dated ten days after the period's end. */
    public static TestFiling report(String period) {
        Period parsed = Period.parse(period);
        TestFiling filing = new TestFiling();
        filing.builder
                .period(parsed)
                .filedAt(parsed.lastDay().plusDays(10).atStartOfDay().toInstant(ZoneOffset.UTC));
        return filing;
    }

    /** A balance that balances, with no long-term debt. */
    public static String balance(int fixed, int cash, int currentAssets, int debts) {
        int assets = fixed + currentAssets;
        return String.format(
                Locale.ROOT,
                "1010=%d 1095=%d 1100=%d 1165=%d 1195=%d 1300=%d 1420=%d 1495=%d 1615=%d 1695=%d 1900=%d",
                fixed,
                fixed,
                currentAssets - cash,
                cash,
                currentAssets,
                assets,
                assets - debts,
                assets - debts,
                debts,
                debts,
                assets);
    }

    public static Map<String, Double> column(String text) {
        Map<String, Double> column = new LinkedHashMap<>();
        Pattern.compile("(\\S+)=(\\S+)")
                .matcher(Objects.toString(text, ""))
                .results()
                .forEach(line -> column.put(line.group(1), Double.valueOf(line.group(2))));
        return column;
    }

    public TestFiling closing(String lines) {
        return with(it -> it.current(Form.BALANCE).putAll(column(lines)));
    }

    public TestFiling opening(String lines) {
        return with(it -> it.comparative(Form.BALANCE).putAll(column(lines)));
    }

    /** Null leaves the statement out. */
    public TestFiling income(String lines) {
        return lines == null ? this : with(it -> it.current(Form.INCOME).putAll(column(lines)));
    }

    /** Lines of any statement, and facts. An {@code o} before a line puts it in the comparative column. */
    public TestFiling stating(String items) {
        column(items).forEach((key, value) -> {
            if (key.matches("o?[0-9]{4}")) {
                String code = key.substring(key.length() - 4);
                Form form = Form.ofLine(Integer.parseInt(code));
                (key.startsWith("o") ? builder.comparative(form) : builder.current(form)).put(code, value);
            } else {
                builder.facts().put(key, value);
            }
        });
        return this;
    }

    public TestFiling revision(int revision) {
        return with(it -> it.revision(revision));
    }

    public TestFiling withdrawn() {
        return with(it -> it.withdrawn(true));
    }

    public TestFiling company(String id) {
        return with(it -> it.companyId(id));
    }

    public TestFiling named(String name, String kved) {
        return with(it -> it.companyName(name).kved(kved));
    }

    public TestFiling with(Consumer<RawFiling.Builder> change) {
        change.accept(builder);
        return this;
    }

    public RawFiling sent() {
        return builder.build();
    }

    public Filing admitted() {

        try {
            return FilingValidator.validate(sent(), NOW);
        } catch (BadRecordException e) {
            throw new AssertionError(e);
        }
    }
}
