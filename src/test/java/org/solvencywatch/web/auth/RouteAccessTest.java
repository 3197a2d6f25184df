package org.solvencywatch.web.auth;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.web.auth.GuardedConsole.bearer;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.OpenIdProviderProcess;
import org.solvencywatch.web.shared.Role;

/** Every route of a running server, for every kind of caller, with tokens and sessions from a real provider. */
@EnabledIfSystemProperty(named = "interop", matches = "true", disabledReason = OpenIdProviderProcess.NEEDS)
class RouteAccessTest {
    private static final Set<String> OPEN = Set.of(
            "GET /metrics",
            "GET /health/live",
            "GET /health/ready",
            "GET /sign-in",
            "GET /sign-in/oidc",
            "GET /sign-in/callback",
            "POST /sign-out");

    /** Any other GET needs a viewer. A write that is missing here fails the test. */
    private static final Map<Role, List<String>> WRITES = Map.of(
            Role.VIEWER,
            List.of(
                    "POST /inbox",
                    "POST /inbox.csv",
                    "POST /inbox.xlsx",
                    "POST /inbox/seen",
                    "POST /api/v1/what-if",
                    "POST /watchlist",
                    "POST /watchlist.csv",
                    "POST /watchlist.xlsx",
                    "POST /alerts",
                    "POST /alerts.csv",
                    "POST /alerts.xlsx",
                    "POST /warnings",
                    "POST /warnings.csv",
                    "POST /warnings.xlsx"),
            Role.ANALYST,
            List.of(
                    "POST /cases",
                    "POST /cases/plan",
                    "POST /portfolios",
                    "POST /portfolios/{}/delete",
                    "POST /api/v1/cases/{}",
                    "PUT /api/v1/portfolios/{}",
                    "DELETE /api/v1/portfolios/{}"),
            Role.ADMIN,
            List.of(
                    "POST /upload",
                    "POST /uploads/{}",
                    "POST /uploads/{}/discard",
                    "POST /withdrawal",
                    "POST /api/v1/filings",
                    "POST /api/v1/withdrawals"));

    /** Let in, a write then fails on this before it can reach for Kafka. */
    private static final String BAD_QUERY = "?company=%21&unit=none";

    @TempDir
    static Path folder;

    private static OpenIdProviderProcess provider;
    private static GuardedConsole console;

    @BeforeAll
    static void start() throws IOException {
        int port = LoopbackPorts.freePort(0);
        provider = new OpenIdProviderProcess(folder, GuardedConsole.urlAt(port));
        console = new GuardedConsole(folder, port, provider.flags());
    }

    @AfterAll
    static void stop() {
        provider.close();
        console.close();
    }

    private static Set<String> servedRoutes() {
        return console.server().routes().stream()
                .map(route -> route.replaceAll("\\{\\w+}", "{}"))
                .collect(toSet());
    }

    private static Map<String, Role> guardedRoutes() {
        Map<String, Role> needs = new TreeMap<>();
        servedRoutes().stream()
                .filter(route -> route.startsWith("GET ") && !OPEN.contains(route))
                .forEach(route ->
                        Stream.of(route, route.replace("GET ", "HEAD ")).forEach(read -> needs.put(read, Role.VIEWER)));
        WRITES.forEach((role, routes) -> routes.forEach(route -> needs.put(route, role)));
        return needs;
    }

    private static HttpResponse<String> call(String route, String... headers) throws Exception {
        String[] methodAndPath = route.split(" ", 2);
        String query = AccessPolicy.isRead(methodAndPath[0]) ? "" : BAD_QUERY;
        return console.send(methodAndPath[0], methodAndPath[1].replace("{}", "%21") + query, "", headers);
    }

    @Test
    void theTableHasEveryRouteThatIsServed() {
        assertThat(servedRoutes()).containsAll(OPEN).contains("POST /upload", "GET /companies/{}");
        assertThat(servedRoutes())
                .filteredOn(route -> !OPEN.contains(route))
                .isSubsetOf(guardedRoutes().keySet());
    }

    @ParameterizedTest
    @EnumSource
    void aRoleReachesItsRoutesAndNoOthers(Role role) throws Exception {
        String user = role.name().toLowerCase(Locale.ROOT);
        ScriptedBrowser browser = new ScriptedBrowser();
        browser.signIn(console.url("/"), user);
        for (String[] credentials : List.of(provider.bearer(user), browser.cookieHeader(console.url("/")))) {
            assertThat(call("GET /watchlist", credentials).statusCode()).isEqualTo(200);
            for (var route : guardedRoutes().entrySet()) {
                var status = assertThat(call(route.getKey(), credentials).statusCode())
                        .as("%s by %s", route, credentials[0]);
                if (role.includes(route.getValue())) {
                    status.isNotIn(302, 401, 403, 500);
                } else {
                    status.isEqualTo(403);
                }
            }
        }
    }

    @Test
    void withNoCredentialsAPageLeadsToSignInAndAllElseIsRefused() throws Exception {
        for (String route : guardedRoutes().keySet()) {
            HttpResponse<String> reply = call(route);
            if (route.startsWith("GET ") && !route.startsWith("GET /api/")) {
                assertThat(ScriptedBrowser.location(reply)).startsWith(console.url("/sign-in/oidc?next=%2F"));
            } else {
                assertThat(reply.statusCode()).as(route).isEqualTo(401);
            }
            assertThat(call(route, "X-Live-Update", "1").statusCode()).as(route).isEqualTo(401);
        }
        for (String route : OPEN) {
            assertThat(call(route).statusCode()).as(route).isNotIn(401, 403, 500);
        }
    }

    static Stream<Arguments> refusedTokens() throws Exception {
        long now = Instant.now().getEpochSecond();
        String good = provider.token("admin");
        var claims = SignedJWT.parse(good).getJWTClaimsSet();
        RSAKey key = JWKSet.parse(provider.publicKeys()).getKeys().get(0).toRSAKey();
        SignedJWT hmac = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.HS256).keyID(key.getKeyID()).build(), claims);
        hmac.sign(new MACSigner(key.toPublicKey().getEncoded()));
        String viewer = provider.token("viewer");
        String altered = good.substring(0, good.lastIndexOf('.')) + viewer.substring(viewer.lastIndexOf('.'));
        return Stream.of(
                Arguments.of("it expired at", 401, provider.token("admin", "{\"exp\": " + (now - 1) + "}")),
                Arguments.of("it is not valid before", 401, provider.token("admin", "{\"nbf\": " + (now + 500) + "}")),
                Arguments.of("it has no expiry", 401, provider.token("admin", "{\"exp\": null}")),
                Arguments.of(
                        "its audience is not solvency-api", 401, provider.token("admin", "{\"aud\": \"payroll\"}")),
                Arguments.of(
                        "its issuer is not", 401, provider.token("admin", "{\"iss\": \"http://localhost/other\"}")),
                Arguments.of("it names no subject", 401, provider.token("admin", "{\"sub\": null}")),
                Arguments.of("it is not signed", 401, new PlainJWT(claims).serialize()),
                Arguments.of("is not an RSA or ECDSA signature", 401, hmac.serialize()),
                Arguments.of("its signature is not the provider", 401, altered),
                Arguments.of("opaque tokens are not accepted", 401, "an-opaque-token"),
                Arguments.of("gives no role", 403, provider.token("guest")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refusedTokens(String cause, int status, String token) throws Exception {
        for (String route : guardedRoutes().keySet()) {
            HttpResponse<String> reply = call(route, bearer(token));
            assertThat(reply.statusCode()).as(route).isEqualTo(status);
            assertThat(route.startsWith("HEAD ") || reply.body().contains(cause))
                    .as("%s gives the cause", route)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "analyst, POST, /upload/,",
        "analyst, POST, /Upload,",
        "analyst, POST, /%75pload,",
        "analyst, POST, /cases/../upload,",
        "analyst, POST, /cases/%2e%2e/upload,",
        "analyst, POST, /cases/..%2Fupload,",
        "analyst, POST, /api/v1/cases/../filings,",
        "analyst, POST, /upload;/cases,",
        "analyst, POST, /casesx,",
        "analyst, POST, /nothing,",
        "viewer, POST, /inbox/../upload,",
        "viewer, POST, /sign-in/../upload,",
        "viewer, POST, /metrics/../upload,",
        "viewer, DELETE, /watchlist,",
        "viewer, GET, /upload, POST",
        "viewer, GET, /api/v1/filings, POST",
        "viewer, POST, /upload, GET"
    })
    void noSpellingOfARequestGetsRoundTheRole(String user, String method, String path, String override)
            throws Exception {
        String[] headers = {
            "Authorization",
            "Bearer " + provider.token(user),
            "X-HTTP-Method-Override",
            requireNonNullElse(override, method)
        };
        HttpResponse<String> reply = console.send(method, path, "", headers);
        // Jetty turns some of these away before any route sees them.
        assertThat(reply.body()).containsAnyOf("This needs the role admin", "The request cannot be read");
        assertThat(reply.statusCode()).isIn(400, 403);
    }

    @Test
    void onlyAnAdminIsShownTheUploadForm() throws Exception {
        Document analyst =
                Jsoup.parse(console.get("/upload", provider.bearer("analyst")).body());
        assertThat(analyst.select("#upload")).isEmpty();
        assertThat(analyst.text()).contains("Only an admin can upload", "analyst (analyst)");
        String marked = provider.token("admin", "{\"preferred_username\": \"<b>admin</b>\"}");
        Document admin = Jsoup.parse(console.get("/upload", bearer(marked)).body());
        assertThat(admin.select("#upload")).hasSize(1);
        assertThat(admin.select("#user").text()).isEqualTo("<b>admin</b> (admin)");
    }
}
