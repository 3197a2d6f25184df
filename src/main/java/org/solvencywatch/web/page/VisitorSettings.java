package org.solvencywatch.web.page;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** The language and the time zone in which a visitor reads. */
public record VisitorSettings(Language language, ZoneId zone) {
    private static final String LANGUAGE_COOKIE = "solvency_lang";

    /** Set by the page's script, from the browser's clock. */
    private static final String ZONE_COOKIE = "solvency_zone";

    /** {@code asked} is the parameter {@code lang}, which is remembered in a cookie. */
    static VisitorSettings of(Context request, @Nullable String asked, Language fallback) {
        Language chosen = named(asked);
        if (chosen != null) {
            remember(request, LANGUAGE_COOKIE, chosen.toString());
        }
        // Many Ukrainians browse in English, so only a Ukrainian browser overrides the operator's default.
        Language preferred =
                Objects.toString(request.header("Accept-Language"), "").startsWith("uk") ? Language.UK : fallback;
        return new VisitorSettings(
                requireNonNullElse(chosen, requireNonNullElse(named(request.cookie(LANGUAGE_COOKIE)), preferred)),
                zone(request.cookie(ZONE_COOKIE)));
    }

    static void remember(Context request, String cookie, String value) {
        int year = (int) Duration.ofDays(365).toSeconds();
        request.cookie(new Cookie(cookie, value, "/", year, false, true, null, SameSite.LAX));
    }

    private static @Nullable Language named(@Nullable String code) {
        return Stream.of(Language.values())
                .filter(each -> each.toString().equals(code))
                .findFirst()
                .orElse(null);
    }

    private static ZoneId zone(@Nullable String id) {
        try {
            return id == null ? FilingDeadlines.KYIV : ZoneId.of(id);
        } catch (DateTimeException e) {
            return FilingDeadlines.KYIV;
        }
    }

    /** Such as {@code 2025-10-31 14:05 UTC+2}. */
    String format(Instant instant) {
        ZonedDateTime time = instant.atZone(zone);
        String offset =
                DateTimeFormatter.ofPattern("O", Locale.ROOT).format(time).replace("GMT", "UTC");
        return Text.plain(
                        "{} {}\u00a0{}", time.toLocalDate(), time.toLocalTime().truncatedTo(ChronoUnit.MINUTES), offset)
                .in(language);
    }
}
