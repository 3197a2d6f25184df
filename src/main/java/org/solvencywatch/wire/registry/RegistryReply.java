package org.solvencywatch.wire.registry;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import org.solvencywatch.filing.SafeText;

/**
 * An HTTP answer from one of the registry's addresses.
 *
 * @param body a missing node where it is not JSON
 */
record RegistryReply(String url, int status, JsonNode body) {
    /** Confluent's codes for no such subject, version and schema. */
    private static final Set<Integer> NOT_FOUND = Set.of(40401, 40402, 40403);

    boolean hasSchema() {
        return status == 200 && body.path("schema").isTextual();
    }

    /** A bare 404 may come from a proxy or a wrong base path; only the registry's own error codes are definite. */
    boolean isNotFound() {
        return status == 404 && NOT_FOUND.contains(body.path("error_code").asInt());
    }

    /** Whether the status blames the server or the login, and not what was asked for. */
    boolean isRetriable() {
        return status >= 500 || status == 401 || status == 408 || status == 429;
    }

    /** Whether a working registry wrote it, so that its other addresses would say the same. */
    boolean isFinal() {
        return !isRetriable() && (status == 200 ? body.isObject() : body.has("error_code"));
    }

    String describe(String doing) {
        String message = SafeText.oneLine(SafeText.cut(body.path("message").asText(), 300));
        return "the schema registry at " + url + " answered " + status + " to " + doing
                + (message.isEmpty() ? "" : ": " + message);
    }
}
