package org.solvencywatch.web.shared;

import io.javalin.http.Context;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;

/**
 * Who sent a request.
 *
 * @param hasSession whether a browser signed in, and so can sign out
 */
public record Caller(Actor actor, Role role, boolean hasSession) {
    private static final String ATTRIBUTE = "caller";

    /** Null for a request that was not let in, or whose route is open to all. */
    public static @Nullable Caller of(Context request) {
        return request.attribute(ATTRIBUTE);
    }

    public void attachTo(Context request) {
        request.attribute(ATTRIBUTE, this);
    }
}
