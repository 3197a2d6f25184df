package org.solvencywatch.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.cli.option.HttpOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.service.SecretMasker;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.web.shared.Role;
import picocli.CommandLine;

/** Flags of sign-in that are wrong stop the command before it starts anything. */
class AccessFlagsTest {
    private static final String CLIENT = "--oidc-issuer=http://127.0.0.1:1 --oidc-client-id=console ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--oidc-issuer=http://127.0.0.1:1 | needs both --oidc-issuer and --oidc-client-id",
                "--oidc-admins=ops | needs both --oidc-issuer and --oidc-client-id",
                "--oidc-issuer=http://login.invalid --oidc-client-id=console | oidc-issuer: use https",
                "--oidc-issuer=https://user:hunter2@login.invalid --oidc-client-id=console | oidc-issuer: give an address",
                CLIENT + "--oidc-session-secret=hunter2 | oidc-session-secret: use at least 32",
                CLIENT + "--oidc-session-hours=0 | oidc-session-hours: 0 is outside",
                CLIENT + "--oidc-name-claim=, | oidc-name-claim: name a claim",
                "--public-url=solvency.invalid | public-url: give an address",
                "--public-url=https://solvency.invalid/console | give no path",
                "--tls-cert=cert.pem | tls-cert and tls-key go together"
            })
    void aWrongFlagIsNamed(String flags, String error, @TempDir Path folder) {
        CommandResult result = CommandResult.run(Stream.concat(
                        Stream.of("run", "--data-dir=" + folder),
                        Pattern.compile(" ").splitAsStream(flags))
                .toArray());
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(error).doesNotContain("hunter2");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aProviderIsEnoughForAnotherAddressThanLoopbackAndGroupsMayHoldCommas() {
        HttpOptions options = CommandLine.populateCommand(
                new HttpOptions(),
                (CLIENT + "--http-host=0.0.0.0 --oidc-analysts=cn=risk\\,dc=bank,credit").split(" ", -1));
        ByteArrayOutputStream notes = new ByteArrayOutputStream();
        options.check(new CommandContext(
                new Terminal(notes, notes, false),
                new SecretMasker(),
                Map.of(),
                Map.of(),
                Map.of(),
                Clock.systemUTC()));
        assertThat(notes.toString(UTF_8)).contains("with no --public-url");
        assertThat(options.config(Language.EN).oidc().claims().roles())
                .isEqualTo(Map.of("cn=risk,dc=bank", Role.ANALYST, "credit", Role.ANALYST));
    }

    @Test
    void behindAnHttpsProxyTheCookieIsSecure(@TempDir Path folder) throws Exception {
        List<String> flags =
                List.of("--http-token=a-made-up-token-for-tests", "--public-url=https://solvency.invalid/");
        try (var console = new GuardedConsole(folder, LoopbackPorts.freePort(0), flags)) {
            assertThat(console.server().url()).isEqualTo("https://solvency.invalid");
            assertThat(console.send("POST", "/sign-in", "token=a-made-up-token-for-tests")
                            .headers()
                            .allValues("Set-Cookie"))
                    .singleElement()
                    .asString()
                    .contains("Secure");
        }
    }
}
