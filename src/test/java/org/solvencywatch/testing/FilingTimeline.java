package org.solvencywatch.testing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.monitor.Warning;

/** One company's filings in turn: file this, then this; expect that. */
public final class FilingTimeline {
    private final InMemoryMonitor ledger;

    public FilingTimeline() {
        this(RuleCatalogue.DEFAULTS);
    }

    public FilingTimeline(Rules rules) {
        ledger = new InMemoryMonitor(rules);
    }

    public static FilingTimeline of(TestFiling... filings) {
        FilingTimeline timeline = new FilingTimeline();
        Stream.of(filings).forEach(timeline::file);
        return timeline;
    }

    public FilingResult file(TestFiling filing) {
        return ledger.file(filing.admitted());
    }

    /** The alerts that the filing brings, each as {@code "RAISED CRITICAL NEW_PERIOD 2025Q1"}; empty where none. */
    public String alertsOn(TestFiling filing) {
        return file(filing).alerts().stream()
                .map(alert -> alert.kind() + " " + alert.standing() + " " + alert.cause() + " " + alert.period())
                .collect(joining(", "));
    }

    /** The warnings that the filing brings, as {@code "+CASH_DROP -NEGATIVE_EQUITY"}; empty where none. */
    public String warningsOn(TestFiling filing) {
        return file(filing).warnings().stream().map(FilingTimeline::changes).collect(joining(", "));
    }

    public static String changes(Warning warning) {
        return Stream.concat(
                        warning.raised().stream().map(each -> "+" + each.code()),
                        warning.cleared().stream().map(each -> "-" + each.code()))
                .collect(joining(" "));
    }

    public PeriodDiagnosis diagnosis() {
        return latest().diagnosis();
    }

    public List<String> signals() {
        return diagnosis().signals().stream().map(RaisedSignal::code).toList();
    }

    public List<Assessment> assessments() {
        return ledger.assess(ledger.companies().get(0));
    }

    public Assessment latest() {
        return assessments().get(assessments().size() - 1);
    }
}
