package org.solvencywatch.web.filings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.monitor.Versioned;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.shared.HttpException;

/** Withdraws a report: records who did it and why, and sends a withdrawal that outranks the versions on file. */
public final class ReportWithdrawer {
    /**
     * The withdrawal that was sent.
     *
     * @param confirmed whether the report is already gone from the read model
     */
    public record Outcome(FilingVersion version, boolean confirmed) {}

    private final ReadModel readModel;
    private final FilingSender sender;

    public ReportWithdrawer(ReadModel readModel, FilingSender sender) {
        this.readModel = readModel;
        this.sender = sender;
    }

    /** Empty where no such report is on file. One runs at a time, so that a second press finds the report gone. */
    public synchronized Optional<Outcome> withdraw(DeskRequest desk, CompanyId company, Period period, String reason) {
        if (reason.isBlank() || reason.length() > DeskChange.ReportWithdrawn.MAX_REASON) {
            throw new HttpException(
                    400,
                    "reason: say why, in up to {} characters.",
                    "Причина: вкажіть її, до {} знаків.",
                    DeskChange.ReportWithdrawn.MAX_REASON);
        }
        desk.requireOn();
        if (!isOnFile(company, period)) {
            return Optional.empty();
        }
        FilingVersion version = aboveKnown(company, period);
        while (true) {
            FilingSender.Batch batch = sender.newBatch();
            // Recorded first: a failure between the two must not leave a withdrawal that nobody answers for.
            desk.record(List.of(new DeskChange.ReportWithdrawn(
                    company, period, reason.strip(), version.revision(), version.filedAt())));
            batch.send(
                    company,
                    version.raise(new RawFiling.Builder()
                            .companyId(company.value())
                            .period(period)
                            .withdrawn(true)
                            .build()));
            batch.flush();
            FilingSender.Effect effect = sender.await(() -> !isOnFile(company, period));
            if (effect != FilingSender.Effect.MISSING || version.equals(FilingVersion.HIGHEST)) {
                return Optional.of(new Outcome(version, effect == FilingSender.Effect.SHOWN));
            }
            // A higher version was on its way, or the report has facts, whose rank is not published.
            FilingVersion known = aboveKnown(company, period);
            version = known.revision() > version.revision() ? known : version.tenfold();
        }
    }

    private boolean isOnFile(CompanyId company, Period period) {
        return readModel.companies().reportsOf(company).containsKey(period);
    }

    private FilingVersion aboveKnown(CompanyId company, Period period) {
        return FilingVersion.above(
                Stream.ofNullable(
                                VersionsOnFile.of(readModel).periodsOf(company).get(period))
                        .flatMap(VersionsOnFile::partsOf)
                        .map(Versioned::rank)
                        .toList(),
                readModel.now());
    }
}
