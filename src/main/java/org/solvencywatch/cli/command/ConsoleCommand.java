package org.solvencywatch.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.cli.option.HttpOptions;
import org.solvencywatch.cli.option.KafkaOptions;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.NotifyOption;
import org.solvencywatch.cli.option.RegistryOptions;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.service.WebConsoleService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the console and the API alone, in front of any number of processors. */
@Command(name = "console", description = "Runs the console and the API alone, on the topics that a service writes.")
public final class ConsoleCommand implements Subcommand {
    @Option(names = "--data-dir", paramLabel = "DIR", description = "Where the read model is kept.")
    Path dataDir = Path.of("solvency-data");

    @Mixin
    HttpOptions http;

    @Mixin
    RulesOption rules;

    @Mixin
    NotifyOption notify;

    @Mixin
    LanguageOption lang;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    RegistryOptions registry;

    @Override
    public int run(CommandContext context) throws IOException {
        http.check(context);
        Rules inForce = rules.load();
        new WebConsoleService(
                        kafka.cluster(context),
                        registry.client(context),
                        inForce,
                        http.config(lang.language),
                        notify.load(context, lang.language))
                .run(dataDir, context.terminal(), context.clock());
        return ExitCode.OK;
    }
}
