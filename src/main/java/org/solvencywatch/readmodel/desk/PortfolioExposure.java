package org.solvencywatch.readmodel.desk;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.query.CompanySortCache;
import org.solvencywatch.readmodel.query.DataAge;

/** A portfolio's borrowers as they stand now, to be narrowed and then summed. Amounts are in thousands. */
public record PortfolioExposure(List<Position> positions) {
    /**
     * One borrower.
     *
     * @param standing null where no report is on file, as {@code freshness} is
     * @param chance that of bankruptcy proceedings within twelve months of its last assessed period
     */
    public record Position(
            Borrower borrower,
            @Nullable Standing standing,
            @Nullable Freshness freshness,
            @Nullable Double chance) {
        static Position of(Borrower borrower, CompanySortCache.@Nullable Entry company, DataAge age) {
            return company == null || company.filed() == 0
                    ? new Position(borrower, null, null, null)
                    : new Position(
                            borrower,
                            company.verdict().standing(),
                            age.of(Period.ofOrdinal(company.period())),
                            Double.isNaN(company.priority12m()) ? null : company.priority12m());
        }

        public @Nullable Double weighted() {
            return chance == null || borrower.exposure() == null ? null : chance * borrower.exposure();
        }
    }

    public PortfolioExposure where(Predicate<Position> wanted) {
        return new PortfolioExposure(positions.stream().filter(wanted).toList());
    }

    public PortfolioExposure of(Standing standing) {
        return where(position -> position.standing() == standing);
    }

    public PortfolioExposure notOnFile() {
        return where(position -> position.standing() == null);
    }

    public PortfolioExposure withoutRecentReport() {
        return where(position -> position.freshness() != Freshness.RECENT);
    }

    public PortfolioExposure withoutExposure() {
        return where(position -> position.borrower().exposure() == null);
    }

    /** Those whose exposure {@link #weighted} has to leave out. */
    public PortfolioExposure withoutChance() {
        return where(
                position -> position.chance() == null && position.borrower().exposure() != null);
    }

    /** Such a code is most often mistyped. */
    public PortfolioExposure failingCheckDigit() {
        return where(position -> position.borrower().company().failsCheckDigit());
    }

    public List<String> codes() {
        return positions.stream()
                .map(position -> position.borrower().company().value())
                .toList();
    }

    public int companies() {
        return positions.size();
    }

    /** Null where there are borrowers, and none has an exposure. */
    public @Nullable Double exposure() {
        return sum(position -> position.borrower().exposure());
    }

    /** The sum of exposure times chance, to the hryvnia. Null where there are borrowers, and none has both. */
    public @Nullable Double weighted() {
        return sum(Position::weighted);
    }

    public List<Position> largest(int count) {
        return positions.stream()
                .sorted(Comparator.comparingDouble(
                        position -> -requireNonNullElse(position.borrower().exposure(), -1.0)))
                .limit(count)
                .toList();
    }

    /** In whole hryvnias, so that parts add up to their total. */
    private @Nullable Double sum(Function<Position, @Nullable Double> amount) {
        LongSummaryStatistics known = positions.stream()
                .map(amount)
                .filter(Objects::nonNull)
                .mapToLong(Hryvnias::ofThousands)
                .summaryStatistics();
        return known.getCount() == 0 && !positions.isEmpty() ? null : Hryvnias.toThousands(known.getSum());
    }
}
