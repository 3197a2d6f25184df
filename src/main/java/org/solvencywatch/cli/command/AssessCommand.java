package org.solvencywatch.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.batch.BatchAssessor;
import org.solvencywatch.batch.FilingLoader;
import org.solvencywatch.batch.OutputFormat;
import org.solvencywatch.cli.option.ErrorsOption;
import org.solvencywatch.cli.option.InputPaths;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.option.TableOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.report.PeerRanking;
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
public final class AssessCommand implements Subcommand {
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
    PeerRanking.PeerScope peers = PeerRanking.PeerScope.SECTION;

    @Option(
            names = "--company",
            paramLabel = "CODE",
            description = "Print only what concerns this company. It is also that of tables that name none.")
    @Nullable
    String company;

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}.")
    OutputFormat format = OutputFormat.TABLE;

    @Mixin
    TableOptions tables;

    @Mixin
    ErrorsOption errors;

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption lang;

    @Override
    public int run(CommandContext context) throws IOException {
        if (Stream.of(alerts, warnings, rank).filter(asked -> asked).count() > 1) {
            throw new UsageException("alerts, warnings and rank do not go together");
        }
        ReadOptions options = tables.readOptions(company);
        if (format == OutputFormat.XLSX && context.terminal().isInteractive()) {
            throw new UsageException("format: xlsx is not for a screen; add > FILE.xlsx");
        }
        var assessor = new BatchAssessor(rules.load(), lang.language, format, options.company(), context.terminal());
        InputPaths.requireAny(paths);
        FilingLoader.Request request =
                new FilingLoader.Request(paths, options, errors.checked(paths), context.clock(), lang.language);
        FilingLoader loader = alerts || warnings
                ? assessor.printEvents(request, alerts ? Topic.ALERTS : Topic.WARNINGS)
                : rank ? assessor.rank(request, peers) : assessor.assess(request);
        context.terminal().flush();
        int code = ExitCode.of(loader.printSummary());
        // An empty output must not be mistaken for a company with no alerts.
        if (options.company() != null && !assessor.foundCompany()) {
            throw new UsageException("company: no filing of " + options.company() + " was read");
        }
        return code;
    }
}
