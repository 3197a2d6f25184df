package org.solvencywatch.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.view.Progress;

/**
 * What every page needs: the visitor's language, where they are, and how far the read model has got.
 *
 * @param progress null on a page that shows no data
 */
public record Visit(
        Language language,
        Address here,
        boolean signedIn,
        @Nullable Progress progress) {
    private static final String COOKIE = "solvency_lang";
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm 'UTC'", Locale.ROOT);

    /** For a page that shows no data. It may report a bad request, and so cannot rely on reading that request. */
    static Visit of(Context request, Language fallback) {
        return of(request, fallback, null, null);
    }

    static Visit of(Context request, Language fallback, @Nullable Progress progress, @Nullable Params params) {
        Language chosen = named(params == null ? request.queryParam("lang") : params.text("lang"));
        if (chosen != null) {
            request.cookie(new Cookie(
                    COOKIE,
                    chosen.toString(),
                    "/",
                    (int) Duration.ofDays(365).toSeconds(),
                    false,
                    true,
                    null,
                    SameSite.LAX));
        }
        // Many Ukrainians browse in English, so that says less than the operator's choice does.
        Language preferred =
                Objects.toString(request.header("Accept-Language"), "").startsWith("uk") ? Language.UK : fallback;
        return new Visit(
                requireNonNullElse(chosen, requireNonNullElse(named(request.cookie(COOKIE)), preferred)),
                params == null ? Address.of("/") : params.at(request.path()),
                Guard.isSignedIn(request),
                progress);
    }

    private static @Nullable Language named(@Nullable String code) {
        return Stream.of(Language.values())
                .filter(each -> each.toString().equals(code))
                .findFirst()
                .orElse(null);
    }

    /** Each {@code {}} takes the next value. */
    public String t(String english, String ukrainian, Object... values) {
        return Text.of(english, ukrainian, values).in(language);
    }

    /** Words, the name of a code, or anything else as it prints. */
    public String say(@Nullable Object anything) {
        return anything == null ? "" : Excerpt.oneLine(Names.of(anything).in(language));
    }

    public String count(long count) {
        return Numbers.of(BigDecimal.valueOf(count)).in(language);
    }

    public String time(String instant) {
        OffsetDateTime time = Instant.parse(instant).atOffset(ZoneOffset.UTC);
        return t("{} {}", "{} {}", time.toLocalDate(), CLOCK.format(time));
    }

    public boolean isAt(String path) {
        return progress != null && here.path().equals(path);
    }

    /** Null where the page shows all that has been published, near enough. */
    public @Nullable String caution() {
        if (progress == null) {
            return null;
        }
        if (progress.problem() != null) {
            return t(
                    "These figures are not being updated: {}.",
                    "Ці дані зараз не оновлюються: {}.",
                    progress.problem());
        }
        if (!progress.caughtUp()) {
            return t(
                    "The console is reading the published results: {}% done. Until it has them all, lists and totals are incomplete.",
                    "Консоль зчитує опубліковані результати: виконано {}%. Доки це триває, списки й підсумки неповні.",
                    progress.percent());
        }
        return progress.isFarBehind()
                ? t(
                        "Results are coming faster than the console takes them in; it is up to {} behind.",
                        "Результати надходять швидше, ніж консоль їх приймає; у черзі до {}.",
                        count(progress.waiting()))
                : null;
    }
}
