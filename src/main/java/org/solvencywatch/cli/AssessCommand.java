package org.solvencywatch.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.Ledger;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.report.EventText;
import org.solvencywatch.report.VerdictText;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.PlainJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The service's analysis, on files, with no Kafka. */
@Command(name = "assess", description = "Assesses filings from files and folders, with no Kafka.")
final class AssessCommand implements Action {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files and folders.")
    List<Path> paths;

    @Option(
            names = "--alerts",
            description = "Print the alerts, in the order of the input, instead of the final assessments.")
    boolean alerts;

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}.")
    Format format = Format.TABLE;

    @Mixin
    RulesOption rules;

    @Override
    public int run(Main main) {
        Rules inForce = rules.load();
        Intake.requireAny(paths);
        Ledger ledger = new Ledger(inForce);
        Intake intake = new Intake(paths, main.terminal, (sent, filing) -> {
            Update update = ledger.file(filing);
            if (alerts) {
                update.alerts().forEach(alert -> print(alert, main.terminal));
            }
        });
        intake.readAll();
        if (!alerts) {
            printAssessments(ledger, inForce, main.terminal);
        }
        main.terminal.flush();
        return intake.close("read");
    }

    private void print(Alert alert, Terminal terminal) {
        JsonNode event = PlainJson.of(Events.of(alert));
        terminal.print(format == Format.JSONL ? event + "\n" : EventText.alert(event));
    }

    private void printAssessments(Ledger ledger, Rules inForce, Terminal terminal) {
        boolean anyVerdict = false;
        for (Company company : ledger.companies()) {
            List<Assessment> assessments = ledger.assess(company);
            if (format == Format.JSONL) {
                assessments.forEach(assessment -> terminal.print(PlainJson.of(Events.of(assessment)) + "\n"));
            } else if (!assessments.isEmpty()) {
                terminal.print(VerdictText.of(assessments) + "\n");
                anyVerdict = true;
            }
        }
        if (anyVerdict) {
            terminal.print(VerdictText.FOOTER + inForce.version() + "\n");
        }
    }
}
