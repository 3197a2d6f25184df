package org.solvencywatch.testing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.catalogue.Diagnosis;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.monitor.Warning;

/** One company's filings in turn: file this, then this; expect that. */
public final class Timeline {
    private final Ledger ledger;

    public Timeline() {
        this(Catalogue.DEFAULTS);
    }

    public Timeline(Rules rules) {
        ledger = new Ledger(rules);
    }

    public static Timeline of(Filings... filings) {
        Timeline timeline = new Timeline();
        Stream.of(filings).forEach(timeline::file);
        return timeline;
    }

    public Update file(Filings filing) {
        return ledger.file(filing.admitted());
    }

    /** The alerts that the filing brings, each as {@code "RAISED CRITICAL NEW_PERIOD 2025Q1"}; empty where none. */
    public String alertsOn(Filings filing) {
        return file(filing).alerts().stream()
                .map(alert -> alert.kind() + " " + alert.standing() + " " + alert.cause() + " " + alert.period())
                .collect(joining(", "));
    }

    /** The warnings that the filing brings, as {@code "+CASH_DROP -NEGATIVE_EQUITY"}; empty where none. */
    public String warningsOn(Filings filing) {
        return file(filing).warnings().stream().map(Timeline::changes).collect(joining(", "));
    }

    public static String changes(Warning warning) {
        return Stream.concat(
                        warning.raised().stream().map(each -> "+" + each.code()),
                        warning.cleared().stream().map(each -> "-" + each.code()))
                .collect(joining(" "));
    }

    public Diagnosis diagnosis() {
        return latest().diagnosis();
    }

    public List<String> signals() {
        return diagnosis().signals().stream().map(Finding::code).toList();
    }

    public List<Assessment> assessments() {
        return ledger.assess(ledger.companies().get(0));
    }

    public Assessment latest() {
        return assessments().get(assessments().size() - 1);
    }
}
