package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.cli.Main;
import org.solvencywatch.report.Terminal;

/** How a command ended. */
public record CommandResult(int code, String out, String err) {
    /** Runs a command in this JVM. */
    public static CommandResult of(Map<String, String> environment, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(
                Stream.of(args).map(String::valueOf).toList(),
                environment,
                new Terminal(out, err, false),
                Clock.systemUTC());
        return new CommandResult(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static CommandResult run(Object... args) {
        return of(Map.of(), args);
    }

    /** The events that a successful command printed as JSON Lines. */
    public List<JsonNode> events() {
        assertThat(code).as(err).isZero();
        return TestJson.lines(out);
    }
}
