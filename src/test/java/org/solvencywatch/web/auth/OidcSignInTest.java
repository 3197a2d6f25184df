package org.solvencywatch.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.solvencywatch.web.auth.GuardedConsole.bearer;
import static org.solvencywatch.web.auth.ScriptedBrowser.location;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.OpenIdProviderProcess;

/** The code flow's checks, sessions, and a provider that is away, against a real provider. */
@EnabledIfSystemProperty(named = "interop", matches = "true", disabledReason = OpenIdProviderProcess.NEEDS)
class OidcSignInTest {
    private static final String API = "/api/v1/sectors";

    @TempDir
    static Path folder;

    private static int port;
    private static String home;
    private static OpenIdProviderProcess provider;

    private final ScriptedBrowser browser = new ScriptedBrowser();

    @BeforeAll
    static void start() throws IOException {
        port = LoopbackPorts.freePort(0);
        home = GuardedConsole.urlAt(port) + "/";
        provider = new OpenIdProviderProcess(folder, GuardedConsole.urlAt(port));
    }

    @AfterAll
    static void stop() {
        provider.close();
    }

    private static GuardedConsole console(String... moreFlags) throws IOException {
        return new GuardedConsole(folder, port, provider.flags(), moreFlags);
    }

    private static String text(HttpResponse<String> page, String selector) {
        return Jsoup.parse(page.body()).select(selector).text();
    }

    @Test
    void theCallbackIsGoodOnceAndOnlyInTheBrowserThatBegan() throws Exception {
        try (GuardedConsole console = console()) {
            assertThat(location(console.get("/sign-in/oidc")))
                    .contains("response_type=code", "code_challenge_method=S256", "state=", "nonce=")
                    .doesNotContain("prompt=");
            String callback = browser.callbackUrl(home, "viewer");
            ScriptedBrowser other = new ScriptedBrowser();
            String othersCallback = other.callbackUrl(home, "admin");
            assertThat(text(other.open(callback), ".notice")).contains("begun in another browser");
            String othersState = othersCallback.replaceFirst(".*(state=[^&]*).*", "$1");
            assertThat(other.open(callback.replaceFirst("state=[^&]*", othersState))
                            .statusCode())
                    .as("a stolen code, under another PKCE verifier")
                    .isEqualTo(502);
            assertThat(console.get(API, other.cookieHeader(home)).statusCode()).isEqualTo(401);

            HttpResponse<String> back = browser.send("GET", callback, "");
            assertThat(back.headers().allValues("Set-Cookie"))
                    .allMatch(cookie -> cookie.contains("HttpOnly") && cookie.contains("SameSite=Lax"));
            assertThat(console.get(API, browser.cookieHeader(home)).statusCode())
                    .isEqualTo(200);
            assertThat(browser.open(callback).statusCode()).isEqualTo(400);
            assertThat(console.secrets.mask(OpenIdProviderProcess.CLIENT_SECRET))
                    .isEqualTo("[hidden]");
        }
    }

    @Test
    void signInLeadsOnlyToThisConsole() throws Exception {
        try (GuardedConsole console = console()) {
            browser.signIn(home, "viewer");
            for (String next : List.of("//127.0.0.1:1", "/\\127.0.0.1:1", "/\t/127.0.0.1:1", "http://127.0.0.1:1")) {
                assertThat(browser.open(console.url("/sign-in/oidc?next=" + URLEncoder.encode(next, UTF_8)))
                                .uri())
                        .hasToString(home);
            }
            String longLink = console.url("/watchlist?codes="
                    + IntStream.range(0, 500)
                            .mapToObj(i -> "" + (99000000 + i * 7))
                            .collect(joining("%2C")));
            assertThat(new ScriptedBrowser().signIn(longLink, "viewer").uri()).hasToString(longLink);
            String tooLong = Stream.generate(() -> UUID.randomUUID().toString())
                    .limit(300)
                    .collect(joining());
            assertThat(new ScriptedBrowser()
                            .signIn(console.url("/watchlist?q=" + tooLong), "viewer")
                            .uri())
                    .hasToString(home);
        }
    }

    @Test
    void aUserWithNoRoleOrWhomTheProviderRefusesIsToldWhy() throws Exception {
        try (GuardedConsole console = console("--oidc-admins=analyst")) {
            HttpResponse<String> noRole = browser.signIn(home, "admin");
            assertThat(noRole.statusCode())
                    .as("the default names no longer count")
                    .isEqualTo(403);
            assertThat(text(noRole, "main")).contains("no role here", "Sign out");
            assertThat(console.get(API, browser.cookieHeader(home)).statusCode())
                    .isEqualTo(401);
            assertThat(text(new ScriptedBrowser().signIn(home, "analyst"), "#user"))
                    .isEqualTo("analyst (admin)");
            assertThat(text(new ScriptedBrowser().signIn(home, "<i>nobody"), ".notice"))
                    .contains("access_denied no user <i>nobody");
        }
    }

    @Test
    void aSessionWorksOnAnotherConsoleAndAfterARestartUntilItRunsOut() throws Exception {
        try (GuardedConsole first = console();
                GuardedConsole second = new GuardedConsole(
                        folder, LoopbackPorts.freePort(0), provider.flags(), "--public-url=" + home)) {
            String callback = browser.callbackUrl(home, "analyst");
            assertThat(text(browser.open(callback.replace(first.url(""), second.url(""))), "#user"))
                    .isEqualTo("analyst (analyst)");
            assertThat(second.server().url() + "/").isEqualTo(home);
        }
        String[] session = browser.cookieHeader(home);
        try (GuardedConsole restarted = console()) {
            restarted.advance(Duration.ofHours(7));
            assertThat(restarted.get(API, session).statusCode()).isEqualTo(200);
            String cookie = browser.cookies(home).get("solvency_session");
            for (String forged : List.of(
                    cookie.substring(0, cookie.length() - 4),
                    cookie.replace("..", "..A"),
                    browser.cookies(home).get("solvency_id_token"))) {
                assertThat(restarted
                                .get(API, "Cookie", "solvency_session=" + forged)
                                .statusCode())
                        .isEqualTo(401);
            }
            restarted.advance(Duration.ofHours(1));
            assertThat(restarted.get(API, session).statusCode()).isEqualTo(401);
        }
        try (GuardedConsole rekeyed = console("--oidc-session-secret=" + "s".repeat(32))) {
            assertThat(rekeyed.get(API, session).statusCode()).isEqualTo(401);
        }
    }

    @Test
    void afterSignOutNeitherTheCookieNorTheIdTokenNorTheProvidersSessionLetsAnyoneIn() throws Exception {
        List<String> flags = List.of("--oidc-issuer=" + provider.issuer(), "--oidc-client-id=public-console");
        try (GuardedConsole console = new GuardedConsole(folder, port, flags, "--oidc-scopes=inline")) {
            assertThat(console.notes()).contains("sessions end at a restart");
            assertThat(text(browser.signIn(home, "admin"), "#user"))
                    .as("a public client, with claims in the ID token")
                    .isEqualTo("admin (admin)");
            String[] copied = browser.cookieHeader(home);
            assertThat(console.send("POST", "/sign-out", "", copied[0], copied[1], "Sec-Fetch-Site", "cross-site")
                            .statusCode())
                    .isEqualTo(403);

            String atProvider = Jsoup.parse(
                            browser.send("POST", console.url("/sign-out"), "").body())
                    .select("#forward")
                    .attr("href");
            assertThat(atProvider).startsWith(provider.issuer());
            assertThat(browser.cookies(home)).doesNotContainKey("solvency_session");
            assertThat(console.get(API, copied).statusCode()).isEqualTo(401);
            assertThat(console.get(API, bearer(atProvider.replaceFirst(".*id_token_hint=([^&]*).*", "$1")))
                            .body())
                    .contains("it is an ID token");
            assertThat(browser.open(home).body())
                    .as("asked again, though sign-out was not confirmed there")
                    .contains("name=\"login\"");
        }
    }

    @Test
    void theSharedTokenWorksAlongsideAndItsLimitHoldsUpNoUser() throws Exception {
        String shared = "a-made-up-token-for-tests";
        try (GuardedConsole console = console("--http-token=" + shared)) {
            Document choice = Jsoup.parse(console.get("/alerts?page=1").body());
            assertThat(choice.select("[name=token]")).hasSize(1);
            assertThat(console.get(API, bearer(shared)).statusCode()).isEqualTo(200);
            for (int i = 0; i < WrongTokenLimiter.TRIES; i++) {
                assertThat(console.get(API, bearer("guess")).body()).contains("neither the shared token nor a JWT");
            }
            assertThat(console.get(API, bearer(shared)).statusCode()).isEqualTo(429);
            assertThat(console.get(API, provider.bearer("viewer")).statusCode()).isEqualTo(200);
            HttpResponse<String> page =
                    browser.signIn(choice.select("#provider").attr("href"), "viewer");
            assertThat(page.uri()).hasToString(console.url("/alerts?page=1"));
            assertThat(page.statusCode()).isEqualTo(200);
        }
    }

    @Test
    void theConsoleStartsWithoutTheProviderAndFollowsItsNewKey() throws Exception {
        String beforeOutage = provider.token("viewer");
        provider.close();
        try (GuardedConsole console = console()) {
            assertThat(console.get("/health/ready").statusCode()).isEqualTo(200);
            assertThat(text(browser.open(home), ".notice")).contains("provider cannot be used just now");
            assertThat(console.get(API, bearer(beforeOutage)).statusCode()).isEqualTo(503);

            provider.start();
            String[] oldKey = provider.bearer("viewer");
            await().until(() -> console.get(API, oldKey).statusCode() == 200);
            provider.close();
            assertThat(console.get(API, oldKey).statusCode())
                    .as("from the cached keys")
                    .isEqualTo(200);

            provider.start();
            String[] newKey = provider.bearer("viewer");
            await().until(() -> console.get(API, newKey).statusCode() == 200);
            for (int i = 0; i < 5; i++) {
                assertThat(console.get(API, oldKey).statusCode()).isEqualTo(401);
            }
            assertThat(text(browser.signIn(home, "viewer"), "#user")).isEqualTo("viewer (viewer)");
        }
    }
}
