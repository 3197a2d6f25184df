package org.solvencywatch.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.PortfolioName;

/**
 * When a browser last showed the inbox, kept in a cookie. The cookie holds times up to which the console was complete, so
 * that no event falls between two visits.
 *
 * @param previous the end of the visit before this one; null on the first
 */
record LastVisit(@Nullable Instant previous) {
    private static final String COOKIE = "solvency_visit";

    /** A view after so long a pause starts a new visit. A reload, or coming back from a company, must not. */
    private static final Duration PAUSE = Duration.ofHours(4);

    static LastVisit of(Context request, @Nullable PortfolioName portfolio, Instant now) {
        return parse(Objects.toString(request.cookie(cookieOf(portfolio)), ""), now);
    }

    /** Each portfolio has visits of its own, since its inbox shows nothing of the others'. */
    private static String cookieOf(@Nullable PortfolioName portfolio) {
        return portfolio == null
                ? COOKIE
                : COOKIE + "_"
                        + UUID.nameUUIDFromBytes(portfolio.value().getBytes(UTF_8))
                                .toString()
                                .substring(0, 13);
    }

    static LastVisit parse(String cookie, Instant now) {
        Matcher times = Pattern.compile("([0-9]{0,13})-([0-9]{1,13})").matcher(cookie);
        if (!times.matches()) {
            return new LastVisit(null);
        }
        Instant latest = Instant.ofEpochMilli(Long.parseLong(times.group(2)));
        Instant previous = times.group(1).isEmpty() ? null : Instant.ofEpochMilli(Long.parseLong(times.group(1)));
        return new LastVisit(now.isAfter(latest.plus(PAUSE)) ? latest : previous);
    }

    /** Notes a view that showed all events up to the time. */
    void save(Context request, @Nullable PortfolioName portfolio, Instant completeUntil) {
        VisitorSettings.remember(
                request,
                cookieOf(portfolio),
                (previous == null ? "" : previous.toEpochMilli()) + "-" + completeUntil.toEpochMilli());
    }
}
