package org.solvencywatch.readmodel.query;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.filing.CompanyId;

/**
 * The companies that the desk narrows a list to.
 *
 * @param portfolio gives the exposures; null where the list is not narrowed to one
 * @param numbers those of the companies on file; null for all
 */
public record CompanySelection(
        @Nullable Portfolio portfolio, @Nullable BitSet numbers) {
    public static final CompanySelection ALL = new CompanySelection(null, null);

    /** A byte for each number, 1 where it is selected, since SQLite can pick a byte from a blob but not a bit. */
    byte @Nullable [] asBlob() {
        if (numbers == null) {
            return null;
        }
        byte[] flags = new byte[numbers.length() + 1];
        numbers.stream().forEach(number -> flags[number] = 1);
        return flags;
    }

    /** NaN where it has none. */
    double exposureOf(CompanySortCache.Entry company) {
        return portfolio == null
                ? Double.NaN
                : requireNonNullElse(portfolio.exposureOf(new CompanyId(company.company())), Double.NaN);
    }
}
