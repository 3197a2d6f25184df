package org.solvencywatch.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.projection.PipelineStatus;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.report.names.VerdictNames;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.Role;

/**
 * What every template gets.
 *
 * @param here the current URL
 * @param caller null on the sign-in page, and on the error page of a request that was not let in
 * @param data null on a page that shows no data
 */
public record PageContext(
        VisitorSettings visitor,
        ConsoleUrl here,
        @Nullable Caller caller,
        @Nullable DataState data) {

    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    /** How complete and how old the console's data is, and the rules that it is shown under. */
    public record DataState(PipelineStatus status, DataAge age, Rules rules, DeskRequest desk) {}

    /** For an error or sign-in page. It does not parse the parameters, since they may be the error. */
    public static PageContext of(Context request, Language fallback) {
        return new PageContext(
                VisitorSettings.of(request, request.queryParam("lang"), fallback),
                ConsoleUrl.of("/"),
                Caller.of(request),
                null);
    }

    /** {@code path} is the page's own address, which the first page has besides "/". */
    public static PageContext of(
            Context request, String path, RequestParams params, Language fallback, ReadModel readModel) {
        return new PageContext(
                VisitorSettings.of(request, params.text("lang"), fallback),
                params.at(path),
                Caller.of(request),
                new DataState(
                        readModel.backlogs().status(),
                        readModel.age(),
                        readModel.rules(),
                        DeskRequest.of(readModel, request, params)));
    }

    /** Sends a page. Its template gets this as {@code v}, and the model as {@code page}. */
    public void render(Context request, String template, Object page) {

        StringOutput html = new StringOutput();
        TEMPLATES.render("web/" + template + ".jte", Map.of("v", this, "page", page), html);
        request.contentType("text/html; charset=utf-8").result(html.toString().getBytes(UTF_8));
    }

    public boolean may(Role role) {
        return caller != null && caller.role().includes(role);
    }

    public Language language() {
        return visitor.language();
    }

    public DataAge age() {
        return requireNonNull(data).age();
    }

    public Rules rules() {
        return requireNonNull(data).rules();
    }

    public DeskRequest desk() {
        return requireNonNull(data).desk();
    }

    public boolean hasDesk() {
        return data != null && data.desk().desk().isOn();
    }

    public boolean mayUseDesk() {
        return hasDesk() && may(Role.ANALYST);
    }

    /** Null where the page is not narrowed to a portfolio. */
    public @Nullable PortfolioName portfolio() {
        return data == null ? null : data.desk().portfolioName();
    }

    /** A link that keeps the visitor in their portfolio. */
    public ConsoleUrl to(ConsoleUrl url) {
        return url.with(DeskRequest.PORTFOLIO, portfolio());
    }

    public ConsoleUrl to(String path) {
        return to(ConsoleUrl.of(path));
    }

    public PipelineStatus status() {
        return requireNonNull(data).status();
    }

    /** Picks the visitor's language. Each {@code {}} takes the next value. */
    public String t(String english, String ukrainian, Object... values) {
        return Text.of(english, ukrainian, values).in(language());
    }

    /** A {@link Text} in the visitor's language, an enum's display name, or any other value's string. */
    public String say(@Nullable Object anything) {
        return anything == null
                ? ""
                : SafeText.oneLine(DisplayNames.of(anything).in(language()));
    }

    public String count(long count) {
        return NumberText.whole(count).in(language());
    }

    public String time(Instant instant) {
        return visitor.format(instant);
    }

    /** A period, and how long ago it ended. */
    public String dated(Period period) {
        return t("{}, {}", "{}, {}", period, VerdictNames.age(age().monthsSince(period)));
    }

    /** A parameter of the current URL; empty where it has none. */
    public String param(String name) {
        return String.join(",", here.params().getOrDefault(name, List.of()));
    }

    public boolean isAt(String path) {
        return data != null && here.path().equals(path);
    }

    /** This page sorted by a key, or the other way round if it already is. */
    public ConsoleUrl sortedBy(SortKey key, @Nullable SortOrder now) {
        boolean reverse = key.natural().equals(now);
        return here.without("page")
                .with("sort", key)
                .with("order", !reverse ? null : key.natural().descending() ? "asc" : "desc");
    }
}
