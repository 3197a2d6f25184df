package org.solvencywatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.testing.Json;

/** How a command ended. */
record Result(int code, String out, String err) {
    /** Runs a command in this JVM. */
    static Result of(Map<String, String> environment, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(Stream.of(args).map(String::valueOf).toList(), environment, new Terminal(out, err, false));
        return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Result run(Object... args) {
        return of(Map.of(), args);
    }

    /** The events that a successful command printed as JSON Lines. */
    List<JsonNode> events() {
        assertThat(code).as(err).isZero();
        return Json.lines(out);
    }
}
