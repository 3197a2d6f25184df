package org.solvencywatch.web.filings;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.DeskState;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.filing.VersionRank;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.monitor.Versioned;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.CompanyQuery;

/**
 * The monitor's stored periods, as far as the console can know them: the reports in the read model, and the withdrawals
 * that the desk has recorded. A withdrawal that was sent as a filing leaves a trace in neither.
 */
public record VersionsOnFile(CompanyQuery companies, DeskState desk, Instant now) {
    private static final int COMPANIES_AT_ONCE = 100;

    public static VersionsOnFile of(ReadModel readModel) {
        return new VersionsOnFile(readModel.companies(), readModel.desk().state(), readModel.now());
    }

    public NavigableMap<Period, StoredPeriod> periodsOf(CompanyId company) {
        return withWithdrawals(company, companies.reportsOf(company));
    }

    public void forEach(List<CompanyId> wanted, BiConsumer<CompanyId, NavigableMap<Period, StoredPeriod>> action) {
        for (int from = 0; from < wanted.size(); from += COMPANIES_AT_ONCE) {
            List<CompanyId> some = wanted.subList(from, Math.min(wanted.size(), from + COMPANIES_AT_ONCE));
            Map<CompanyId, Map<Period, StoredPeriod>> reports = companies.reportsOf(some);
            some.forEach(
                    company -> action.accept(company, withWithdrawals(company, requireNonNull(reports.get(company)))));
        }
    }

    private NavigableMap<Period, StoredPeriod> withWithdrawals(CompanyId company, Map<Period, StoredPeriod> reports) {
        NavigableMap<Period, StoredPeriod> periods = new TreeMap<>();
        desk.caseOf(company)
                .withdrawals()
                .forEach((period, withdrawal) -> periods.put(
                        period,
                        StoredPeriod.from(
                                new Filing(company, period, null, null, withdrawal.rank(), true, Map.of(), Map.of()))));
        reports.forEach((period, report) -> periods.put(period, over(periods.get(period), report)));
        return periods;
    }

    /** What a report lacks is still withdrawn. An undated statement's arrival is not published, so it counts as now. */
    private StoredPeriod over(@Nullable StoredPeriod withdrawn, StoredPeriod report) {
        Map<Form, Versioned<Statement>> statements =
                new HashMap<>(withdrawn == null ? Map.of() : withdrawn.statements());
        report.statements()
                .forEach((form, version) -> statements.put(
                        form,
                        version.rank().dated()
                                ? version
                                : new Versioned<>(
                                        new VersionRank(version.rank().revision(), now.toEpochMilli(), false, false),
                                        version.value())));
        return new StoredPeriod(
                report.period(),
                statements,
                report.facts() == null && withdrawn != null ? withdrawn.facts() : report.facts(),
                report.name(),
                report.kved());
    }

    /** The versions of a period's statements and facts. */
    public static Stream<Versioned<?>> partsOf(StoredPeriod period) {
        return Stream.concat(period.statements().values().stream(), Stream.ofNullable(period.facts()));
    }

    /** Says so where a filing loses to a recorded withdrawal. It needs only the desk, so is cheap enough for every filing. */
    public Optional<Text> lossToWithdrawal(Filing filing) {
        return Optional.ofNullable(desk.caseOf(filing.company()).withdrawals().get(filing.period()))
                .filter(withdrawal -> !filing.withdrawn() && !filing.rank().replaces(withdrawal.rank()))
                .map(withdrawal -> Text.of(
                        "it has no effect, since the report for {} was withdrawn at {} as revision {}; give it a higher revision",
                        "звіт не набуде чинності, бо звіт за {} відкликано {} як редакцію {}; вкажіть вищий номер уточнення",
                        filing.period(),
                        withdrawal.at().truncatedTo(ChronoUnit.SECONDS).toString(),
                        withdrawal.change().revision()));
    }
}
