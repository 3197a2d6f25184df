package org.solvencywatch.web.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import org.solvencywatch.wire.avro.EventJson;

/** Sends JSON and problem+json responses. */
public final class JsonResponses {
    public static final String PROBLEM_JSON = "application/problem+json";

    private JsonResponses() {}

    public static void json(Context request, JsonNode body) {
        request.contentType("application/json").result(EventJson.line(body).getBytes(UTF_8));
    }

    public static void problem(Context request, ObjectNode problem) {
        request.status(problem.path("status").asInt())
                .contentType(PROBLEM_JSON)
                .result(EventJson.line(problem).getBytes(UTF_8));
    }
}
