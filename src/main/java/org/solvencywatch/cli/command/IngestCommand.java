package org.solvencywatch.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.batch.FilingLoader;
import org.solvencywatch.cli.option.ErrorsOption;
import org.solvencywatch.cli.option.InputPaths;
import org.solvencywatch.cli.option.KafkaOptions;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.RegistryOptions;
import org.solvencywatch.cli.option.TableOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.kafka.FilingPublisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Publishes files to the filings topic. */
@Command(
        name = "ingest",
        description = "Publishes filings from files, folders and archives: XML, PDF, tables and JSON.")
public final class IngestCommand implements Subcommand {
    static final Text NOTHING_SENT = Text.of("A dry run: nothing was sent", "Пробний запуск: нічого не надіслано");

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders and archives.")
    List<Path> paths;

    @Option(names = "--dry-run", description = "Check the files, and publish nothing. It needs no Kafka.")
    boolean dryRun;

    @Mixin
    ErrorsOption errors;

    @Option(names = "--company", paramLabel = "CODE", description = "The company of tables that name none.")
    @Nullable
    String company;

    @Mixin
    TableOptions tables;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    @Mixin
    LanguageOption lang;

    @Override
    public int run(CommandContext context) throws IOException {
        InputPaths.requireAny(paths);
        var request = new FilingLoader.Request(
                paths, tables.readOptions(company), errors.checked(paths), context.clock(), lang.language);
        if (dryRun) {
            FilingLoader loader = new FilingLoader(request, context.terminal(), (sent, filing) -> {});
            loader.readAllWithProgress();
            context.terminal().log(NOTHING_SENT.in(lang.language));
            return ExitCode.of(loader.printSummary());
        }
        try (var publisher = new FilingPublisher(kafka.cluster(context), registry.client(context))) {
            FilingPublisher.Batch batch = publisher.newBatch();
            var loader =
                    new FilingLoader(request, context.terminal(), (sent, filing) -> batch.send(filing.company(), sent));
            loader.readAllWithProgress();
            batch.flush();
            context.terminal()
                    .log(Text.of("{} published", "Надіслано {}", loader.filingsRead())
                            .in(lang.language));
            return ExitCode.of(loader.printSummary());
        }
    }
}
