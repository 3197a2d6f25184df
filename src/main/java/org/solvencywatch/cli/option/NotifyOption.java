package org.solvencywatch.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.config.NotifyConfig;
import org.solvencywatch.notify.config.NotifyFileException;
import org.solvencywatch.notify.config.NotifyFileReader;
import picocli.CommandLine.Option;

/** The flag that names a notifications file. */
public final class NotifyOption {

    @Option(
            names = "--notify",
            paramLabel = "FILE",
            description = "A YAML file of where to send alerts and warnings: webhooks, e-mail, Slack, Telegram.")
    @Nullable
    Path file;

    /** The language is for subscriptions that name none. */
    public NotifyConfig load(CommandContext context, Language language) {
        return file == null ? NotifyConfig.NONE : read(file, context, language);
    }

    public static NotifyConfig read(Path file, CommandContext context, Language language) {
        try {
            return new NotifyFileReader(context.environment()::get, context.secrets()::add, language, context.clock())
                    .read(file);
        } catch (NotifyFileException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
