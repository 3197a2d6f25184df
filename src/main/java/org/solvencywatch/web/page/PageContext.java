package org.solvencywatch.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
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
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.i18n.Language;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.readmodel.projection.CatchUpProgress;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.RequestParams;

/** What every template gets: the visitor's language, the current URL and, with data, the read model's progress. */
public record PageContext(
        Language language,
        ConsoleUrl here,
        boolean signedIn,
        @Nullable CatchUpProgress progress) {
    /** The request attribute that marks a visitor with a valid sign-in cookie. */
    public static final String SIGNED_IN = "signed_in";

    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);
    private static final String COOKIE = "solvency_lang";
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm 'UTC'", Locale.ROOT);

    /** For an error or sign-in page. It does not parse the parameters, since they may be the error. */
    public static PageContext of(Context request, Language fallback) {
        return of(request, fallback, null, null);
    }

    static PageContext of(
            Context request, Language fallback, @Nullable CatchUpProgress progress, @Nullable RequestParams params) {
        Language chosen = named(params == null ? request.queryParam("lang") : params.text("lang"));
        if (chosen != null) {
            int year = (int) Duration.ofDays(365).toSeconds();
            request.cookie(new Cookie(COOKIE, chosen.toString(), "/", year, false, true, null, SameSite.LAX));
        }
        // Many Ukrainians browse in English, so only a Ukrainian browser overrides the operator's default.
        Language preferred =
                Objects.toString(request.header("Accept-Language"), "").startsWith("uk") ? Language.UK : fallback;
        return new PageContext(
                requireNonNullElse(chosen, requireNonNullElse(named(request.cookie(COOKIE)), preferred)),
                params == null ? ConsoleUrl.of("/") : params.at(request.path()),
                request.attribute(SIGNED_IN) != null,
                progress);
    }

    private static @Nullable Language named(@Nullable String code) {
        return Stream.of(Language.values())
                .filter(each -> each.toString().equals(code))
                .findFirst()
                .orElse(null);
    }

    /** Sends a page. Its template gets this as {@code v}, and the model as {@code page}. */
    public void render(Context request, String template, Object page) {
        StringOutput html = new StringOutput();
        TEMPLATES.render("web/" + template + ".jte", Map.of("v", this, "page", page), html);
        request.contentType("text/html; charset=utf-8").result(html.toString().getBytes(UTF_8));
    }

    /** Picks the visitor's language. Each {@code {}} takes the next value. */
    public String t(String english, String ukrainian, Object... values) {
        return Text.of(english, ukrainian, values).in(language);
    }

    /** A {@link Text} in the visitor's language, an enum's display name, or any other value's string. */
    public String say(@Nullable Object anything) {
        return anything == null
                ? ""
                : SafeText.oneLine(DisplayNames.of(anything).in(language));
    }

    public String count(long count) {
        return NumberText.of(BigDecimal.valueOf(count)).in(language);
    }

    public String time(String instant) {
        OffsetDateTime time = Instant.parse(instant).atOffset(ZoneOffset.UTC);
        return t("{} {}", "{} {}", time.toLocalDate(), CLOCK.format(time));
    }

    public boolean isAt(String path) {
        return progress != null && here.path().equals(path);
    }

    /** A notice that the page's data is incomplete or stale; null where it is not. */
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
