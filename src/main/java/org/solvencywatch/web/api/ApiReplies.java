package org.solvencywatch.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.web.shared.RequestParams;

/** What the API's routes have in common: strict parameters, and the shape of a list. */
record ApiReplies(ReadModel readModel) {
    static final String ROOT = "/api/v1/";

    static void get(
            RoutesConfig routes, String path, List<String> known, BiFunction<Context, RequestParams, JsonNode> answer) {
        routes.get(
                ROOT + path,
                request -> JsonResponses.json(
                        request, answer.apply(request, RequestParams.of(request).only(known))));
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    boolean caughtUp() {
        return readModel.backlogs().status().caughtUp();
    }

    ObjectNode paged(Context request, RequestParams params, Supplier<ResultPage<ObjectNode>> read) {
        // Read before the rows, so that rows from just before catching up are not marked complete.
        boolean caughtUp = caughtUp();
        ResultPage<ObjectNode> slice = read.get();
        ObjectNode reply = object();
        reply.putArray("items").addAll(slice.items());
        return reply.put("page", slice.window().page())
                .put("page_size", slice.window().size())
                .put("total", slice.total())
                .put(
                        "next",
                        slice.hasNext()
                                ? params.at(request.path())
                                        .with("page", slice.window().page() + 1)
                                        .url()
                                : null)
                .put("caught_up", caughtUp);
    }
}
