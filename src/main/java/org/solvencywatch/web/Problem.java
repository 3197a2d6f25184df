package org.solvencywatch.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;

/** A request that cannot be met. The API gives it as problem+json, and the console as a page. */
final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;
    final transient Text detail;

    Problem(int status, String english, String ukrainian, Object... values) {
        super(null, null, false, false);
        this.status = status;
        this.detail = Text.of(english, ukrainian, values);
    }

    ObjectNode toJson() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", "about:blank")
                .put("title", HttpStatus.forStatus(status).getMessage())
                .put("status", status)
                .put("detail", detail.in(Language.EN));
    }
}
