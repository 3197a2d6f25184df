package org.solvencywatch.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.util.Map;
import org.solvencywatch.wire.PlainJson;

/** The forms that a reply takes. */
final class Replies {
    static final String PROBLEM_JSON = "application/problem+json";
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private Replies() {}

    static void json(Context request, JsonNode body) {
        request.contentType("application/json").result(PlainJson.line(body).getBytes(UTF_8));
    }

    static void problem(Context request, ObjectNode problem) {
        request.status(problem.path("status").asInt())
                .contentType(PROBLEM_JSON)
                .result(PlainJson.line(problem).getBytes(UTF_8));
    }

    /** The template takes {@code v} and {@code page}. */
    static void page(Context request, String template, Visit visit, Object page) {
        StringOutput html = new StringOutput();
        TEMPLATES.render("web/" + template + ".jte", Map.of("v", visit, "page", page), html);
        request.contentType("text/html; charset=utf-8").result(html.toString().getBytes(UTF_8));
    }
}
