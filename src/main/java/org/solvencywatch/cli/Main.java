package org.solvencywatch.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.wire.Unavailable;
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
        versionProvider = Main.Release.class,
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
            AssessCommand.class,
            ScoreCommand.class,
            BacktestCommand.class,
            ValueCommand.class,
            RulesCommand.class,
            CatalogueCommand.class
        })
public final class Main {
    @Option(
            names = Settings.FLAG,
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

    final Terminal terminal;
    final Secrets secrets = new Secrets();
    Settings settings = Settings.NONE;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.getenv(), Terminal.system()));
    }

    static int run(List<String> args, Map<String, String> environment, Terminal terminal) {
        Main main = new Main(terminal);
        try {
            int code = main.execute(args, environment);
            terminal.flush();
            return code;
        } catch (Terminal.Closed e) {
            return e.isBrokenPipe()
                    ? Exit.OK
                    : main.complain(Exit.FAILED, "cannot write the output: " + Unavailable.rootCause(e));
        } catch (ParameterException e) {
            return main.complain(Exit.WRONG_CALL, main.describe(e));
        } catch (WrongCall e) {
            return main.complain(Exit.WRONG_CALL, e.getMessage());
        } catch (ConfigException e) {
            return main.complain(Exit.WRONG_CALL, "a Kafka setting is wrong: " + e.getMessage());
        } catch (Unavailable e) {
            return main.complain(Exit.FAILED, e.getMessage());
        } catch (KafkaException e) {
            return main.complain(Exit.FAILED, e.getMessage() + ": " + Unavailable.rootCause(e));
        } catch (IOException e) {
            return main.complain(Exit.FAILED, e instanceof FileSystemException ? e.toString() : e.getMessage());
        } catch (UncheckedIOException e) {
            return main.complain(Exit.FAILED, e.getMessage() + ": " + e.getCause());
        } catch (RuntimeException | OutOfMemoryError e) {
            // The JVM's own code for this is 1, which here means that the work was done.
            LoggerFactory.getLogger(Main.class).error("Unexpected failure", e);
            return Exit.FAILED;
        }
    }

    /** Parses twice: first to learn the command and its settings file, then with the flags that the settings add. */
    private int execute(List<String> args, Map<String, String> environment) throws IOException {
        CommandLine.ParseResult given = parser(new Main(terminal)).parseArgs(args.toArray(String[]::new));
        if (CommandLine.printHelpIfRequested(given)) {
            return Exit.OK;
        }
        if (!given.hasSubcommand()) {
            terminal.say(given.commandSpec().commandLine().getUsageMessage().stripTrailing());
            return Exit.WRONG_CALL;
        }
        settings = Settings.load(given, environment, terminal);
        CommandLine.ParseResult all =
                parser(this).parseArgs(settings.addTo(args, given).toArray(String[]::new));
        Logging.toTerminal(terminal, logLevel, secrets);
        return ((Action) all.subcommand().commandSpec().userObject()).run(this);
    }

    private CommandLine parser(Main main) {
        CommandLine parser = new CommandLine(main)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.helpWriter());
        // A factor such as -0,25 is no flag.
        requireNonNull(parser.getSubcommands().get("score")).setUnmatchedOptionsArePositionalParams(true);
        return parser;
    }

    /** What follows a misspelt flag may be a password, so only the flag is echoed. */
    private String describe(ParameterException e) {
        String help = "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return "unknown argument "
                    + Excerpt.of(unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "")) + help;
        }
        String source = e.getArgSpec() instanceof CommandLine.Model.OptionSpec option ? settings.sourceOf(option) : "";
        return source + e.getMessage() + help;
    }

    private int complain(int code, @Nullable String message) {
        terminal.say("solvency: " + Excerpt.oneLine(secrets.scrub(String.valueOf(message))));
        return code;
    }

    /** The version in the jar's manifest. */
    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Solvency Watch "
                        + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
