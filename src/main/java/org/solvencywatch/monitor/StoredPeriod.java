package org.solvencywatch.monitor;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;

/** The winning versions of one company and period: statements, facts, name and KVED, each versioned on its own. */
public record StoredPeriod(
        Period period,
        Map<Form, Versioned<Statement>> statements,
        @Nullable Versioned<Map<String, Double>> facts,
        @Nullable Versioned<String> name,
        @Nullable Versioned<Kved> kved) {

    public StoredPeriod {
        statements = Map.copyOf(statements);
    }

    static StoredPeriod empty(Period period) {
        return new StoredPeriod(period, Map.of(), null, null, null);
    }

    /** A filing's parts as versions. A withdrawal gives an empty version of every part. */
    public static StoredPeriod from(Filing filing) {
        Map<Form, Versioned<Statement>> statements = new EnumMap<>(Form.class);
        for (Form form : Form.values()) {
            Versioned<Statement> version = versionOf(filing, filing.statements().get(form));
            if (version != null) {
                statements.put(form, version);
            }
        }
        return new StoredPeriod(
                filing.period(),
                statements,
                versionOf(filing, filing.facts().isEmpty() ? null : filing.facts()),
                versionOf(filing, filing.name()),
                versionOf(filing, filing.kved()));
    }

    private static <T> @Nullable Versioned<T> versionOf(Filing filing, @Nullable T value) {
        if (filing.withdrawn()) {
            return new Versioned<>(filing.rank(), null);
        }
        return value == null ? null : new Versioned<>(filing.rank(), value);
    }

    /** The higher version of each part. */
    StoredPeriod merge(StoredPeriod incoming) {
        Map<Form, Versioned<Statement>> merged = new EnumMap<>(Form.class);
        merged.putAll(statements);
        incoming.statements.forEach((form, version) -> merged.put(form, version.orHigher(statements.get(form))));
        return new StoredPeriod(
                period,
                merged,
                incoming.facts == null ? facts : incoming.facts.orHigher(facts),
                mergeLabel(name, incoming.name),
                mergeLabel(kved, incoming.kved));
    }

    /** Forms filed together often spell a name differently. Alphabetical order decides, so arrival order does not. */
    private static <T> @Nullable Versioned<T> mergeLabel(
            @Nullable Versioned<T> stored, @Nullable Versioned<T> incoming) {
        if (incoming == null) {
            return stored;
        }
        if (stored != null
                && stored.value() != null
                && incoming.value() != null
                && incoming.rank().dated()
                && incoming.rank().tiesWith(stored.rank())) {
            return incoming.value().toString().compareTo(stored.value().toString()) < 0 ? incoming : stored;
        }
        return incoming.orHigher(stored);
    }

    /** Whether every incoming statement, and the facts, are identical to the stored versions. */
    boolean alreadyHas(StoredPeriod incoming) {
        return (incoming.facts == null || incoming.facts.isSameAs(facts))
                && incoming.statements.entrySet().stream()
                        .allMatch(each -> each.getValue().isSameAs(statements.get(each.getKey())));
    }

    /** Whether a statement that {@code earlier} had now has other figures. */
    boolean corrects(StoredPeriod earlier) {
        return earlier.inForce().entrySet().stream()
                .anyMatch(each -> !each.getValue().equals(Versioned.valueOf(statements.get(each.getKey()))));
    }

    /** False once the period is withdrawn. */
    public boolean hasReport() {
        return Versioned.valueOf(facts) != null || hasStatement();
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

    FiledReport report() {
        Instant firstFiledAt = null;
        for (Versioned<Statement> version : statements.values()) {
            Instant filedAt = version.value() != null && version.rank().revision() == 0
                    ? version.rank().filedAt()
                    : null;
            if (filedAt != null && (firstFiledAt == null || filedAt.isAfter(firstFiledAt))) {
                firstFiledAt = filedAt;
            }
        }
        return new FiledReport(period, inForce(), factsInForce(), firstFiledAt);
    }

    boolean hasStatement() {
        return !inForce().isEmpty();
    }

    public Map<String, Double> factsInForce() {
        return requireNonNullElse(Versioned.valueOf(facts), Map.of());
    }
}
