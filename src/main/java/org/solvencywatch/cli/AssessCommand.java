package org.solvencywatch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.Hints;
import org.solvencywatch.report.Ranking;
import org.solvencywatch.wire.Topic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The service's analysis, on files, with no Kafka. */
@Command(
        name = "assess",
        description =
                "Assesses filings from files and folders, with no Kafka: a report on one company, or a table of many.")
final class AssessCommand implements Action {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders and archives.")
    List<Path> paths;

    @Option(
            names = "--alerts",
            description = "Print the alerts, in the order of the input, instead of the final assessments.")
    boolean alerts;

    @Option(names = "--warnings", description = "Likewise for the warnings.")
    boolean warnings;

    @Option(names = "--rank", description = "Print the rating of each company against its peers instead.")
    boolean rank;

    @Option(names = "--peers", paramLabel = "GROUP", description = "Who are peers, by KVED: ${COMPLETION-CANDIDATES}.")
    Ranking.Peers peers = Ranking.Peers.SECTION;

    @Option(
            names = "--company",
            paramLabel = "CODE",
            description = "Print only what concerns this company. It is also that of tables that name none.")
    @Nullable
    String company;

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}.")
    Format format = Format.TABLE;

    @Mixin
    TableOptions tables;

    @Mixin
    ErrorsOption errors;

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption words;

    @Override
    public int run(Main main) throws IOException {
        if (Stream.of(alerts, warnings, rank).filter(asked -> asked).count() > 1) {
            throw new WrongCall("alerts, warnings and rank do not go together");
        }
        Hints hints = tables.hints(company);
        if (format == Format.XLSX && main.terminal.isInteractive()) {
            throw new WrongCall("format: xlsx is not for a screen; add > FILE.xlsx");
        }
        Assessor assessor = new Assessor(rules.load(), words.language, format, hints.company(), main.terminal);
        Intake.requireAny(paths);
        Intake.Order order = new Intake.Order(paths, hints, errors.checked(paths));
        Intake intake = alerts || warnings
                ? assessor.announce(order, alerts ? Topic.ALERTS : Topic.WARNINGS)
                : rank ? assessor.rank(order, peers) : assessor.assess(order);
        main.terminal.flush();
        int code = intake.close();
        assessor.requireCompanyFound();
        return code;
    }
}
