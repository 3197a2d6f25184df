package org.solvencywatch.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.notify.RecordingServer;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.notify.TelegramStandIn;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.JarProcess;

class NotifyCommandTest {

    @TempDir
    Path folder;

    private Path file(String first, String second) throws IOException {
        return Files.writeString(folder.resolve("notify.yml"), """
                destinations:
                  risk: %s
                  chat: %s
                subscriptions:
                  - {to: risk, name: loans, portfolio: loans, events: [alerts], wait: 1s}
                """.formatted(first, second));
    }

    @Test
    void checkingSendsNothingAndTestingReportsEachDestination() throws IOException {
        try (RecordingWebhook webhook = new RecordingWebhook();
                TelegramStandIn telegram = new TelegramStandIn(Clock.systemUTC())) {
            Path file = file(webhook.destination(), telegram.destination().replace(TelegramStandIn.CHAT, "7"));
            String risk = "risk (webhook at " + webhook.origin() + ")";
            String chat = "chat (Telegram chat 7 at " + telegram.origin() + ")";

            assertThat(CommandResult.run("notify", file))
                    .isEqualTo(new CommandResult(
                            0,
                            risk + "\n    risk-loans: events [alerts], portfolio loans, wait 1s, language en\n" + chat
                                    + "\n    no subscription\n",
                            ""));
            assertThat(webhook.requests()).isEmpty();
            assertThat(CommandResult.run("notify", file, "--test"))
                    .isEqualTo(new CommandResult(
                            3, risk + ": sent\n" + chat + ": failed: HTTP 400: Bad Request: chat not found\n", ""));
            assertThat(CommandResult.run("notify", file, "--test", "risk"))
                    .isEqualTo(new CommandResult(0, risk + ": sent\n", ""));
            assertThat(webhook.accepted())
                    .extracting(RecordingServer.Received::body)
                    .containsExactly("{\"events\":[]}", "{\"events\":[]}");
            assertThat(CommandResult.run("notify", file, "--test", "other").err())
                    .contains("has no destination \"other\"; it has risk, chat");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "demo", "console"})
    void aWrongFileStopsTheServiceBeforeAnythingIsWritten(String command) throws IOException {
        Path file = file(RecordingWebhook.destinationAt("http://127.0.0.1:9"), "{slack: nowhere}");

        CommandResult result = CommandResult.of(
                JarProcess.settings(), command, "--notify", file, "--data-dir", folder.resolve("data"));

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).startsWith("solvency: " + file + ": line 3: slack must be a URL");
        assertThat(folder.resolve("data")).doesNotExist();
    }
}
