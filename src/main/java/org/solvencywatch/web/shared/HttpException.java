package org.solvencywatch.web.shared;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** An HTTP error with its status and a message in both languages. */
public final class HttpException extends RuntimeException {
    public final int status;
    public final transient Text detail;

    public HttpException(int status, String english, String ukrainian, Object... values) {
        super(null, null, false, false);
        this.status = status;
        this.detail = Text.of(english, ukrainian, values);
    }

    public ObjectNode toJson() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", "about:blank")
                .put("title", HttpStatus.forStatus(status).getMessage())
                .put("status", status)
                .put("detail", detail.in(Language.EN));
    }

    /** Gives a response this status, and the header that the status calls for. */
    public Context setStatusOf(Context request) {
        if (status == 401) {
            request.header("WWW-Authenticate", "Bearer");
        } else if (status == 503) {
            request.header("Retry-After", "5");
        }
        return request.status(status);
    }
}
