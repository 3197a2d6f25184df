package org.solvencywatch.web.auth;

import java.util.regex.Pattern;
import org.solvencywatch.web.shared.Role;

/** The least role that a request needs. A write that is not named here needs an admin. */
final class AccessPolicy {
    /** Filter forms and plans are posted because they can be long, and "seen" only sets a cookie. */
    private static final Pattern POSTS_THAT_READ =
            Pattern.compile("/((inbox|watchlist|alerts|warnings)(\\.csv|\\.xlsx)?|inbox/seen|api/v1/what-if)/?");

    private static final Pattern DESK = Pattern.compile("(/api/v1)?/(cases|portfolios)(/.*)?");

    /** Dot segments and disguised separators, by which a path could name a route that it does not start with. */
    private static final Pattern AMBIGUOUS = Pattern.compile("(?i)/(\\.|%2e){1,2}(/|;|$)|//|%2f|%5c|\\\\");

    private AccessPolicy() {}

    /** The path is as it was sent, not decoded, which is also how the router matches it. */
    static Role roleFor(String method, String path) {
        if (isRead(method)
                || (method.equals("POST") && POSTS_THAT_READ.matcher(path).matches())) {
            return Role.VIEWER;
        }
        return DESK.matcher(path).matches() && !AMBIGUOUS.matcher(path).find() ? Role.ANALYST : Role.ADMIN;
    }

    static boolean isRead(String method) {
        return method.equals("GET") || method.equals("HEAD");
    }
}
