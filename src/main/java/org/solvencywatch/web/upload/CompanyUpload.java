package org.solvencywatch.web.upload;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.VersionRank;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.monitor.Versioned;
import org.solvencywatch.web.filings.FilingVersion;

/** One company's part of an upload, set against what is on file. The preview and the publication both go by it. */
final class CompanyUpload {
    /** Whether a filing may be given a higher version than its own. */
    enum Versioning {
        /** As the API sends it. */
        AS_GIVEN,
        /** Raised over a recorded withdrawal, and over the report on file where the user says so. */
        RAISED
    }

    /** A report, and the version that it is raised to, if any. */
    record PlannedReport(
            HeldReport held,
            ReportContent content,
            @Nullable FilingVersion raisedTo) {}

    private final CompanyId company;
    private final FilingSpool spool;
    private final Instant now;
    private final NavigableMap<Period, StoredPeriod> onFile;
    private final List<PlannedReport> reports = new ArrayList<>();

    /** The reports are all of one company, as corrected. */
    CompanyUpload(
            List<HeldReport> held,
            FilingSpool spool,
            NavigableMap<Period, StoredPeriod> onFile,
            Versioning versioning,
            Instant now) {
        this.company = held.get(0).company();
        this.spool = spool;
        this.now = now;
        this.onFile = onFile;
        for (HeldReport report : held) {
            ReportContent content = contentOf(report);
            StoredPeriod stored = onFile.get(content.merged().period());
            reports.add(new PlannedReport(
                    report,
                    content,
                    stored == null || versioning == Versioning.AS_GIVEN
                            ? null
                            : versionNeeded(
                                    content.merged(),
                                    stored,
                                    report.correction().overrule())));
        }
    }

    private ReportContent contentOf(HeldReport report) {
        try {
            return ReportContent.of(report, report.correction(), spool, now);
        } catch (BadRecordException e) {
            throw new IllegalStateException("a held filing was valid when it was read or corrected", e);
        }
    }

    /** Null where the report wins as it is, or loses only to versions that it is not to overrule. */
    private @Nullable FilingVersion versionNeeded(StoredPeriod own, StoredPeriod stored, boolean overrule) {
        List<VersionRank> toBeat = new ArrayList<>();
        BiConsumer<@Nullable Versioned<?>, @Nullable Versioned<?>> compare = (incoming, other) -> {
            if (incoming != null
                    && other != null
                    && !incoming.rank().replaces(other.rank())
                    && (overrule || (other.value() == null && incoming.value() != null))) {
                toBeat.add(other.rank());
            }
        };
        own.statements()
                .forEach((form, version) ->
                        compare.accept(version, stored.statements().get(form)));
        compare.accept(own.facts(), stored.facts());
        return toBeat.isEmpty() ? null : FilingVersion.above(toBeat, now);
    }

    List<PlannedReport> reports() {
        return reports;
    }

    /** Gives the filings to publish, the earliest period first, so that alerts come as they would have over time. */
    void forEachFiling(BiConsumer<Text, RawFiling> action) {
        Map<Period, List<PlannedReport>> byPeriod = reports.stream()
                .filter(report -> !report.held().correction().omitted())
                .collect(groupingBy(report -> report.content().merged().period(), TreeMap::new, Collectors.toList()));
        for (List<PlannedReport> ofPeriod : byPeriod.values()) {
            for (PlannedReport report : ofPeriod) {
                FilingVersion version = report.raisedTo();
                for (int number : version == null ? report.held().filings() : byOwnRank(report.held())) {
                    FilingSpool.SpooledFiling read = spool.get(number);
                    RawFiling corrected = report.held().correction().apply(read.raw(), read.unit());
                    action.accept(read.place(), version == null ? corrected : version.raise(corrected));
                }
            }
        }
    }

    /** Raised filings tie, and the last wins. So the one that was highest must be sent last. */
    private int[] byOwnRank(HeldReport report) {
        Map<Integer, VersionRank> ranks = new TreeMap<>();
        for (int number : report.filings()) {
            ranks.put(number, validate(spool.get(number).raw()).rank());
        }
        return ranks.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparingInt(VersionRank::revision).thenComparingLong(VersionRank::time)))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** Merges the filings into the history on file, as the monitor would. */
    UploadEffect effect(Rules rules) {
        MergedPeriods merged = new MergedPeriods(company, onFile);
        forEachFiling((place, filing) -> merged.add(validate(filing)));
        return new UploadEffect(company, onFile, merged.periods(), rules);
    }

    private Filing validate(RawFiling filing) {
        try {
            return FilingValidator.validate(filing, now);
        } catch (BadRecordException e) {
            throw new IllegalStateException("a held filing was valid when it was read or corrected", e);
        }
    }
}
