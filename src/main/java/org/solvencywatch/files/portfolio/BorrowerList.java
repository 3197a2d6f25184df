package org.solvencywatch.files.portfolio;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.NumberText;

/** The borrowers that a file or a request lists, each once and in order, with the exposures of its rows added up. */
public final class BorrowerList {
    private final Map<CompanyId, Optional<BigDecimal>> exposures = new LinkedHashMap<>();
    private final Set<CompanyId> repeated = new LinkedHashSet<>();
    private final Set<CompanyId> unreadable = new HashSet<>();

    /** The exposure is in thousands of hryvnias; null where the row has none. */
    public void add(CompanyId company, @Nullable BigDecimal exposure) {
        if (exposures.containsKey(company)) {
            repeated.add(company);
        }
        exposures.merge(
                company,
                Optional.ofNullable(exposure),
                (sum, more) -> Stream.concat(sum.stream(), more.stream()).reduce(BigDecimal::add));
    }

    /** For a row whose exposure cannot be read. The company is still watched, but a part of its sum would be a wrong number. */
    void addUnreadable(CompanyId company) {
        add(company, null);
        unreadable.add(company);
    }

    public Set<CompanyId> companies() {
        return exposures.keySet();
    }

    public @Nullable Double exposureOf(CompanyId company) {
        return unreadable.contains(company)
                ? null
                : exposures
                        .getOrDefault(company, Optional.empty())
                        .map(BigDecimal::doubleValue)
                        .orElse(null);
    }

    /** The companies that have more than one row. */
    public Set<CompanyId> repeated() {
        return repeated;
    }

    public static UnreadableException tooMany(int limit) {
        return new UnreadableException(
                "it has more than {} companies, the limit for a portfolio",
                "підприємств більше за {} — межу для портфеля",
                NumberText.whole(limit));
    }
}
