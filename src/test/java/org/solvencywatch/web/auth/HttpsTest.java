package org.solvencywatch.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.wire.registry.SslContextFactory;

/** HTTPS from PEM files as OpenSSL writes them. A client trusts the root alone, so the chain must be served. */
@EnabledIfSystemProperty(named = "interop", matches = "true", disabledReason = "needs -Pinterop, and openssl")
class HttpsTest {
    private static final String TOKEN = "a-made-up-token-for-tests";

    @TempDir
    static Path folder;

    @BeforeAll
    static void makeCertificates() throws Exception {
        String newEcKey = " -newkey ec -pkeyopt ec_paramgen_curve:P-256";
        String leaf =
                " -CA middle.crt -CAkey middle.key -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:false";
        Map<String, String> issued = new LinkedHashMap<>();
        issued.put("root", newEcKey);
        issued.put("middle", newEcKey + " -CA root.crt -CAkey root.key");
        issued.put("ec", newEcKey + leaf);
        issued.put("rsa", " -newkey rsa:2048" + leaf);
        for (var each : issued.entrySet()) {
            openssl("req -x509 -noenc -subj /CN=NAME -keyout NAME.key -out NAME.crt".replace("NAME", each.getKey())
                    + each.getValue());
        }
        for (String kind : List.of("ec", "rsa")) {
            Files.writeString(folder.resolve(kind + ".chain"), read(kind + ".crt") + read("middle.crt"));
            openssl("pkey -in KIND.key -traditional -out KIND.traditional".replace("KIND", kind));
        }
        Files.writeString(folder.resolve("both.pem"), (read("ec.key") + read("ec.chain")).replace("\n", "\r\n"));
        Files.writeString(folder.resolve("cut.key"), read("rsa.key").substring(0, 300));
        openssl("pkey -in rsa.key -aes128 -passout pass:secret -out encrypted.key");
        openssl("pkey -in rsa.key -traditional -aes128 -passout pass:secret -out encrypted.traditional");
        openssl("genpkey -algorithm ed25519 -out ed25519.key");
    }

    private static void openssl(String arguments) throws Exception {
        Process openssl = new ProcessBuilder(("openssl " + arguments).split(" ", -1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(openssl.getInputStream().readAllBytes(), UTF_8))
                .satisfies(output -> assertThat(openssl.waitFor()).as(output).isZero());
    }

    private static String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    private static GuardedConsole console(String chain, String key) throws IOException {
        List<String> flags = List.of("--tls-cert=" + folder.resolve(chain), "--tls-key=" + folder.resolve(key));
        return new GuardedConsole(folder, LoopbackPorts.freePort(0), flags, "--http-token=" + TOKEN);
    }

    /** On a connection of its own. */
    private static HttpResponse<String> signIn(GuardedConsole console) throws Exception {
        return HttpClient.newBuilder()
                .sslContext(SslContextFactory.context(folder.resolve("root.crt"), null, null, null))
                .build()
                .send(
                        GuardedConsole.request("POST", console.server().url() + "/sign-in", "token=" + TOKEN),
                        HttpResponse.BodyHandlers.ofString());
    }

    private static String servedName(GuardedConsole console) throws Exception {
        return signIn(console).sslSession().orElseThrow().getPeerPrincipal().getName();
    }

    @ParameterizedTest
    @CsvSource({
        "ec.chain, ec.key",
        "ec.chain, ec.traditional",
        "rsa.chain, rsa.key",
        "rsa.chain, rsa.traditional",
        "both.pem, both.pem"
    })
    void itServesHttpsAloneWithSecureCookies(String chain, String key) throws Exception {
        try (GuardedConsole console = console(chain, key)) {
            assertThat(console.server().url()).startsWith("https://127.0.0.1:");
            assertThat(signIn(console).headers().firstValue("Set-Cookie").orElseThrow())
                    .contains("Secure");
            assertThatThrownBy(() -> console.get("/metrics")).isInstanceOf(IOException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "missing.crt, ec.key, missing.crt: no such file",
        "ec.chain, missing.key, missing.key: no such file",
        "ec.key, ec.key, ec.key: there is no PEM certificate",
        "ec.chain, ec.crt, ec.crt: there is no PEM private key",
        "ec.chain, root.key, root.key: this is not the key of the first certificate",
        "ec.chain, rsa.key, rsa.key: this is not the key of the first certificate",
        "rsa.chain, cut.key, cut.key: cannot be read as PEM",
        "rsa.chain, encrypted.key, encrypted.key: the key is encrypted",
        "rsa.chain, encrypted.traditional, encrypted.traditional: the key is encrypted",
        "rsa.chain, ed25519.key, neither RSA nor EC"
    })
    void filesThatCannotBeServedStopTheStart(String chain, String key, String error) {
        assertThatThrownBy(() -> console(chain, key))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(error);
    }

    @Test
    void aRenewalIsServedOnceBothFilesAreWritten() throws Exception {
        Files.writeString(folder.resolve("live.chain"), read("ec.chain"));
        Files.writeString(folder.resolve("live.key"), read("ec.key"));
        try (GuardedConsole console = console("live.chain", "live.key")) {
            Files.writeString(folder.resolve("live.chain"), read("rsa.chain"));
            await().during(Duration.ofMillis(2500))
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> servedName(console).equals("CN=ec"));
            Files.writeString(folder.resolve("live.key"), read("rsa.key"));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> servedName(console).equals("CN=rsa"));
        }
    }
}
