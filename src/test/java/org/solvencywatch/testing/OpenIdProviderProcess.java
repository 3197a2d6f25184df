package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.solvencywatch.embedded.LoopbackPorts;

/**
 * A real OpenID provider on loopback: npm's oidc-provider, run by {@code src/test/node/provider.js}. Its users are
 * {@code viewer}, {@code analyst}, {@code admin}, and {@code guest}, who has no role. A user's {@code sub} is
 * {@code id-of-NAME}.
 */
public final class OpenIdProviderProcess implements AutoCloseable {
    public static final String NEEDS = "needs -Pinterop, and Node.js with npm ci run in src/test/node";
    public static final String CLIENT_SECRET = "a-made-up-client-secret-for-the-tests";

    private static final Path HOME = Path.of("src/test/node").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final int port = LoopbackPorts.freePort(0);
    private final List<String> consoleUrls;
    private final Path log;
    private Process process;

    /** Starts it, with the consoles at these addresses as its client. */
    public OpenIdProviderProcess(Path folder, String... consoleUrls) throws IOException {
        assertThat(HOME.resolve("node_modules")).as(NEEDS).isDirectory();
        this.consoleUrls = List.of(consoleUrls);
        log = Files.createTempFile(folder, "provider", ".txt");
        start();
    }

    /** After {@link #close}, it comes back at the same address with a new signing key. */
    public void start() throws IOException {
        List<String> command = new ArrayList<>(List.of("node", "provider.js", Integer.toString(port), CLIENT_SECRET));
        command.addAll(consoleUrls);
        process = new ProcessBuilder(command)
                .directory(HOME.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(PATIENCE)
                .ignoreExceptionsInstanceOf(IOException.class)
                .failFast(() ->
                        assertThat(process.isAlive()).as(Files.readString(log)).isTrue())
                .until(() -> publicKeys().contains("kid"));
    }

    public String issuer() {
        return "http://localhost:" + port;
    }

    /** The flags that make a service sign in here. */
    public List<String> flags() {
        return List.of(
                "--oidc-issuer=" + issuer(),
                "--oidc-client-id=console",
                "--oidc-client-secret=" + CLIENT_SECRET,
                "--oidc-audience=solvency-api");
    }

    /** A JWT access token that is good for ten minutes. */
    public String token(String user) throws IOException, InterruptedException {
        return token(user, "{}");
    }

    /** A token that the provider signs after putting in the claims of this JSON object. */
    public String token(String user, String claims) throws IOException, InterruptedException {
        String basic = Base64.getEncoder().encodeToString((user + ":" + CLIENT_SECRET).getBytes(UTF_8));
        HttpResponse<String> reply = client.send(
                HttpRequest.newBuilder(URI.create(issuer() + "/token"))
                        .headers("Authorization", "Basic " + basic, "X-Claims", claims)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                "grant_type=client_credentials&resource=urn:solvency:api"))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return TestJson.parse(reply.body()).get("access_token").asText();
    }

    /** A header's name and value, as {@link JarProcess#get} takes them. */
    public String[] bearer(String user) throws IOException, InterruptedException {
        return new String[] {"Authorization", "Bearer " + token(user)};
    }

    public String publicKeys() throws IOException, InterruptedException {
        return client.send(
                        HttpRequest.newBuilder(URI.create(issuer() + "/jwks")).build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }

    /** For a {@link HeadlessChromium} that a console has sent here. Returns when it is back at the console. */
    public void signIn(WebDriver browser, String user) {
        awaitElement(browser, "[name=login]").sendKeys(user + "\n");
        awaitElement(browser, ".brand");
    }

    /** Signs out of the console, confirms it here, and returns on the console's sign-in page. */
    public void signOut(WebDriver browser) {
        awaitElement(browser, "form[action='/sign-out'] button").click();
        awaitElement(browser, "#confirm").click();
        awaitElement(browser, "#provider");
    }

    private static WebElement awaitElement(WebDriver browser, String selector) {
        return await(selector)
                .atMost(PATIENCE)
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() -> browser.findElement(By.cssSelector(selector)), Objects::nonNull);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
