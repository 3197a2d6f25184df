package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.cli.option.LanguageOption;
import org.solvencywatch.cli.option.NotifyOption;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.notify.config.Destination;
import org.solvencywatch.notify.config.NotifyConfig;
import org.solvencywatch.notify.config.Subscription;
import org.solvencywatch.notify.event.EventSelection;
import org.solvencywatch.notify.sender.DeliveryException;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a notifications file, and tries its destinations, with no Kafka. */
@Command(name = "notify", description = "Checks a notifications file, and can send its destinations a test message.")
public final class NotifyCommand implements Subcommand {

    @Parameters(paramLabel = "FILE", description = "The file that --notify takes.")
    Path file;

    @Option(
            names = "--test",
            paramLabel = "DESTINATION",
            arity = "0..1",
            description = "Sends a test message to this destination, or to all.")
    @Nullable
    String test;

    @Mixin
    LanguageOption lang;

    @Override
    public int run(CommandContext context) {
        NotifyConfig config = NotifyOption.read(file, context, lang.language);
        if (test == null) {
            config.destinations().forEach(destination -> context.terminal().print(describe(destination, config)));
            return ExitCode.OK;
        }
        boolean allSent = true;
        for (Destination destination : chosen(config, test)) {
            allSent &= sendTest(destination, context);
        }
        return allSent ? ExitCode.OK : ExitCode.FAILED;
    }

    private List<Destination> chosen(NotifyConfig config, String name) {
        List<Destination> chosen = config.destinations().stream()
                .filter(each -> name.isEmpty() || each.name().equals(name))
                .toList();
        if (chosen.isEmpty()) {
            throw new UsageException(file + " has no destination " + SafeText.quote(name) + "; it has "
                    + config.destinations().stream().map(Destination::name).collect(joining(", ")));
        }
        return chosen;
    }

    private boolean sendTest(Destination destination, CommandContext context) {
        try {
            destination.sender().sendTest(lang.language);
            report(destination, Text.of("sent", "надіслано"), context);
            return true;
        } catch (DeliveryException e) {
            report(
                    destination,
                    Text.of("failed: {}", "не надіслано: {}", context.secrets().mask(String.valueOf(e.getMessage()))),
                    context);
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("the test was interrupted");
        }
    }

    private void report(Destination destination, Text result, CommandContext context) {
        context.terminal().print(destination + ": " + result.in(lang.language) + "\n");
        context.terminal().flush();
    }

    private String describe(Destination destination, NotifyConfig config) {
        List<Text> lines = config.subscriptions().stream()
                .filter(each -> each.destination().equals(destination))
                .map(NotifyCommand::describe)
                .toList();
        Text subscriptions =
                lines.isEmpty() ? Text.of("no subscription", "підписок немає") : Text.join("\n    ", lines);
        return destination + "\n    " + subscriptions.in(lang.language) + "\n";
    }

    /** In the file's own keys, with the defaults filled in. */
    private static Text describe(Subscription subscription) {
        EventSelection selection = subscription.selection();
        return Text.plain(
                "{}: events {}{}{}{}, wait {}s, language {}",
                subscription.id(),
                selection.topics().stream().map(Topic::suffix).toList(),
                selection.portfolio() == null ? "" : ", portfolio " + selection.portfolio(),
                selection.sectors().isEmpty() ? "" : ", sector " + selection.sectors(),
                selection.minPriority() == 0
                        ? ""
                        : Text.plain(", min_priority {}", Priority.percent(selection.minPriority())),
                BigDecimal.valueOf(subscription.gatherFor().toMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString(),
                subscription.language());
    }
}
