package org.solvencywatch.monitor;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Report;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;

/** Everything on file for one company and period. Each part is versioned on its own. */
public record PeriodFile(
        Period period,
        Map<Form, Version<Statement>> statements,
        @Nullable Version<Map<String, Double>> facts,
        @Nullable Version<String> name,
        @Nullable Version<Kved> kved) {

    public PeriodFile {
        statements = Map.copyOf(statements);
    }

    static PeriodFile blank(Period period) {
        return new PeriodFile(period, Map.of(), null, null, null);
    }

    /** What a filing puts forward: a version of each part that it carries, or of every part if it is a withdrawal. */
    public static PeriodFile offeredBy(Filing filing) {
        Map<Form, Version<Statement>> statements = new EnumMap<>(Form.class);
        for (Form form : Form.values()) {
            Version<Statement> version = offer(filing, filing.statements().get(form));
            if (version != null) {
                statements.put(form, version);
            }
        }
        return new PeriodFile(
                filing.period(),
                statements,
                offer(filing, filing.facts().isEmpty() ? null : filing.facts()),
                offer(filing, filing.name()),
                offer(filing, filing.kved()));
    }

    private static <T> @Nullable Version<T> offer(Filing filing, @Nullable T value) {
        if (filing.withdrawn()) {
            return new Version<>(filing.rank(), null);
        }
        return value == null ? null : new Version<>(filing.rank(), value);
    }

    /** The higher version of each part. */
    public PeriodFile merge(PeriodFile offered) {
        Map<Form, Version<Statement>> merged = new EnumMap<>(Form.class);
        merged.putAll(statements);
        offered.statements.forEach((form, version) -> merged.put(form, version.over(statements.get(form))));
        return new PeriodFile(
                period,
                merged,
                offered.facts == null ? facts : offered.facts.over(facts),
                label(name, offered.name),
                label(kved, offered.kved));
    }

    /** Forms filed together often spell a name differently. The alphabet settles it, so that their order does not. */
    private static <T> @Nullable Version<T> label(@Nullable Version<T> stored, @Nullable Version<T> offered) {
        if (offered == null) {
            return stored;
        }
        if (stored != null
                && stored.value() != null
                && offered.value() != null
                && offered.rank().dated()
                && offered.rank().tiesWith(stored.rank())) {
            return offered.value().toString().compareTo(stored.value().toString()) < 0 ? offered : stored;
        }
        return offered.over(stored);
    }

    /** Whether every statement on offer, and the facts, are the very versions on file. */
    boolean holds(PeriodFile offered) {
        return (offered.facts == null || offered.facts.repeats(facts))
                && offered.statements.entrySet().stream()
                        .allMatch(each -> each.getValue().repeats(statements.get(each.getKey())));
    }

    /** Whether a statement that was on file in {@code earlier} now has other figures. */
    boolean corrects(PeriodFile earlier) {
        return earlier.inForce().entrySet().stream()
                .anyMatch(each -> !each.getValue().equals(Version.valueOf(statements.get(each.getKey()))));
    }

    /** False once the period is withdrawn. */
    public boolean isLive() {
        return Version.valueOf(facts) != null || hasStatement();
    }

    /** The statements that are not withdrawn. */
    public Map<Form, Statement> inForce() {
        Map<Form, Statement> inForce = new EnumMap<>(Form.class);
        statements.forEach((form, version) -> {
            if (version.value() != null) {
                inForce.put(form, version.value());
            }
        });
        return inForce;
    }

    Report report() {
        Instant firstFiledAt = statements.values().stream()
                .filter(version -> version.value() != null && version.rank().revision() == 0)
                .map(version -> version.rank().filedAt())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new Report(period, inForce(), factsInForce(), firstFiledAt);
    }

    boolean hasStatement() {
        return statements.values().stream().anyMatch(version -> version.value() != null);
    }

    public Map<String, Double> factsInForce() {
        return requireNonNullElse(Version.valueOf(facts), Map.of());
    }
}
