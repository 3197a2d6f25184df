package org.solvencywatch.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.solvencywatch.cli.command.AssessCommand;
import org.solvencywatch.cli.command.BacktestCommand;
import org.solvencywatch.cli.command.CatalogueCommand;
import org.solvencywatch.cli.command.ConsoleCommand;
import org.solvencywatch.cli.command.DemoCommand;
import org.solvencywatch.cli.command.ExitCode;
import org.solvencywatch.cli.command.IngestCommand;
import org.solvencywatch.cli.command.NotifyCommand;
import org.solvencywatch.cli.command.ReplayCommand;
import org.solvencywatch.cli.command.RulesCommand;
import org.solvencywatch.cli.command.RunCommand;
import org.solvencywatch.cli.command.ScoreCommand;
import org.solvencywatch.cli.command.Subcommand;
import org.solvencywatch.cli.command.TailCommand;
import org.solvencywatch.cli.command.TopicsCommand;
import org.solvencywatch.cli.command.ValueCommand;
import org.solvencywatch.cli.command.WhatIfCommand;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.KafkaPropertyCheck;
import org.solvencywatch.cli.settings.SettingsLoader;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.service.LogConfigurer;
import org.solvencywatch.service.SecretMasker;
import org.solvencywatch.wire.UnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The entry point. */
@Command(
        name = "solvency",
        description = "Insolvency alerts from the financial statements of Ukrainian companies.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.VersionProvider.class,
        usageHelpWidth = 100,
        showDefaultValues = true,
        sortOptions = false,
        footer = "%nEvery flag can also be a variable, as SOLVENCY_DATA_DIR, or a line of the --settings file.",
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            ConsoleCommand.class,
            IngestCommand.class,
            TailCommand.class,
            ReplayCommand.class,
            TopicsCommand.class,
            AssessCommand.class,
            ScoreCommand.class,
            BacktestCommand.class,
            ValueCommand.class,
            WhatIfCommand.class,
            RulesCommand.class,
            NotifyCommand.class,
            CatalogueCommand.class
        })
public final class Main {
    @Option(
            names = SettingsLoader.FLAG,
            paramLabel = "FILE",
            scope = CommandLine.ScopeType.INHERIT,
            description = "A properties file of flags.")
    @Nullable
    Path settingsFile;

    @Option(
            names = "--log-level",
            paramLabel = "LEVEL",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show the log of Kafka and other libraries from this level: ${COMPLETION-CANDIDATES}.")
    org.slf4j.event.@Nullable Level logLevel;

    private final Terminal terminal;
    private final SecretMasker secrets = new SecretMasker();
    private SettingsLoader settings = SettingsLoader.NONE;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.getenv(), Terminal.system(), Clock.systemUTC()));
    }

    public static int run(List<String> args, Map<String, String> environment, Terminal terminal, Clock clock) {
        Main main = new Main(terminal);
        try {
            int code = main.execute(args, environment, clock);
            terminal.flush();
            return code;
        } catch (Terminal.OutputClosedException e) {
            return e.isBrokenPipe()
                    ? ExitCode.OK
                    : main.fail(ExitCode.FAILED, "cannot write the output: " + UnavailableException.rootCause(e));
        } catch (ParameterException e) {
            return main.fail(ExitCode.USAGE, main.describe(e));
        } catch (UsageException e) {
            return main.fail(ExitCode.USAGE, e.getMessage());
        } catch (ConfigException e) {
            return main.fail(ExitCode.USAGE, "a Kafka setting is wrong: " + e.getMessage());
        } catch (UnavailableException e) {
            return main.fail(ExitCode.FAILED, e.getMessage());
        } catch (KafkaException e) {
            String cause = UnavailableException.rootCause(e);
            // JAAS has no exception of its own for a missing class.
            String hint = cause.startsWith("No LoginModule found") ? ". " + KafkaPropertyCheck.PLUG_IN_HINT : "";
            return main.fail(ExitCode.FAILED, e.getMessage() + ": " + cause + hint);
        } catch (IOException e) {
            return main.fail(ExitCode.FAILED, e instanceof FileSystemException ? e.toString() : e.getMessage());
        } catch (UncheckedIOException e) {
            return main.fail(ExitCode.FAILED, e.getMessage() + ": " + e.getCause());
        } catch (RuntimeException | OutOfMemoryError e) {
            // The JVM would exit with 1, which here means that some input was refused and the rest processed.
            LoggerFactory.getLogger(Main.class).error("Unexpected failure", e);
            return ExitCode.FAILED;
        }
    }

    /** Parses twice: first to learn the command and its settings file, then with the flags that the settings add. */
    private int execute(List<String> args, Map<String, String> environment, Clock clock) throws IOException {
        CommandLine.ParseResult given = parser(new Main(terminal)).parseArgs(args.toArray(String[]::new));
        if (CommandLine.printHelpIfRequested(given)) {
            return ExitCode.OK;
        }
        if (!given.hasSubcommand()) {
            terminal.log(given.commandSpec().commandLine().getUsageMessage().stripTrailing());
            return ExitCode.USAGE;
        }
        settings = SettingsLoader.load(given, environment, terminal);
        CommandLine.ParseResult all =
                parser(this).parseArgs(settings.addTo(args, given).toArray(String[]::new));
        LogConfigurer.toTerminal(terminal, logLevel, secrets);
        return ((Subcommand) all.subcommand().commandSpec().userObject())
                .run(new CommandContext(
                        terminal, secrets, settings.kafkaProperties(), settings.topicSettings(), environment, clock));
    }

    private CommandLine parser(Main main) {
        CommandLine parser = new CommandLine(main)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.helpWriter());
        // A negative factor such as -0,25 must not be parsed as a flag.
        requireNonNull(parser.getSubcommands().get("score")).setUnmatchedOptionsArePositionalParams(true);
        return parser;
    }

    /** What follows a misspelt flag may be a password, so only the flag is echoed. */
    private String describe(ParameterException e) {
        String help = "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return "unknown argument "
                    + SafeText.quote(unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "")) + help;
        }
        String source = e.getArgSpec() instanceof CommandLine.Model.OptionSpec option ? settings.sourceOf(option) : "";
        return source + e.getMessage() + help;
    }

    private int fail(int code, @Nullable String message) {
        terminal.log("solvency: " + SafeText.oneLine(secrets.mask(String.valueOf(message))));
        return code;
    }

    /** The version in the jar's manifest. */
    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Solvency Watch "
                        + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
