package org.solvencywatch.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.wire.registry.ConfluentRegistryStandIn.error;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.cli.option.RegistryOptions;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.notify.RecordingServer.Answer;
import org.solvencywatch.notify.SteppedClock;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.service.SecretMasker;
import org.solvencywatch.testing.OpenIdProviderProcess;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.registry.ConfluentRegistryStandIn;
import org.solvencywatch.wire.registry.RegistryClient;
import picocli.CommandLine;

/** Several addresses, and each way to sign in. */
class RegistryFlagsTest {
    private final ConfluentRegistryStandIn registry = new ConfluentRegistryStandIn();
    private final ConfluentRegistryStandIn other = new ConfluentRegistryStandIn();
    private final SteppedClock clock = new SteppedClock();
    private final SecretMasker secrets = new SecretMasker();

    RegistryFlagsTest() throws IOException {}

    @AfterEach
    void stop() {
        registry.close();
        other.close();
    }

    private RegistryClient client(String urls, String... flags) {
        RegistryOptions options = new RegistryOptions();
        new CommandLine(options)
                .parseArgs(Stream.concat(Stream.of("--registry-url", urls), Stream.of(flags))
                        .toArray(String[]::new));
        var terminal = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        return options.client(new CommandContext(terminal, secrets, Map.of(), Map.of(), Map.of(), clock));
    }

    private RegistryClient oauthClient(String endpoint, String secret, String... more) {
        return client(
                registry.origin(),
                Stream.concat(
                                Stream.of(
                                        "--registry-oauth-url",
                                        endpoint,
                                        "--registry-oauth-client-id",
                                        "analyst",
                                        "--registry-oauth-client-secret",
                                        secret),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    /** Makes a call, and returns the last Authorization header that the registry saw. */
    private String call(RegistryClient client) {
        client.register("s", Schema.create(Schema.Type.INT));
        return last("Authorization");
    }

    private String last(String header) {
        return registry.requests().get(registry.requests().size() - 1).headers().getFirst(header);
    }

    @Test
    void theFirstAddressThatWorksIsKeptUntilItFails() throws Exception {
        String dead = "http://127.0.0.1:" + LoopbackPorts.freePort(0);
        other.intercept(request -> Answer.of(503, "<html>"));
        RegistryClient client =
                client(dead + "," + other.origin() + ", " + registry.origin().replace("//", "//risk:a,b@"));
        assertThat(call(client)).isEqualTo("Basic cmlzazphLGI=");
        call(client);
        assertThat(other.requests())
                .singleElement()
                .matches(request -> !request.headers().containsKey("Authorization"));

        other.intercept(request -> null);
        registry.close();
        call(client);
        assertThat(client.url()).isEqualTo(other.origin());

        other.close();
        assertThatThrownBy(() -> call(client))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContainingAll(dead, other.origin(), registry.origin())
                .hasMessageNotContaining("a,b");
    }

    @Test
    void aFixedTokenGoesWithConfluentCloudsHeaders() {
        assertThat(call(client(
                        registry.origin(),
                        "--registry-token=t0ken\n",
                        "--registry-logical-cluster=lsrc-1",
                        "--registry-identity-pool=pool-2")))
                .isEqualTo("Bearer t0ken");
        assertThat(List.of(last("target-sr-cluster"), last("Confluent-Identity-Pool-Id")))
                .containsExactly("lsrc-1", "pool-2");
        assertThat(secrets.mask("t0ken")).doesNotContain("t0ken");
    }

    @Test
    void aRefusalThatQuotesTheTokenDoesNotShowIt() {
        registry.intercept(request -> Answer.of(403, "{\"message\":\"t0ken may not\"}"));
        assertThatThrownBy(() -> call(client(registry.origin(), "--registry-token=t0ken")))
                .hasMessageEndingWith("[hidden] may not");
    }

    @Test
    void aTokenIsRenewedBeforeItExpiresAndWhenTheRegistryRefusesIt() {
        other.intercept(request -> new Answer(
                200,
                "{\"access_token\":\"t" + other.requests().size() + "\",\"token_type\":\"Bearer\",\"expires_in\":100}",
                Map.of("Content-Type", "application/json")));
        RegistryClient client = oauthClient(other.origin(), "s3cret", "--registry-oauth-scopes=read,write");
        assertThat(call(client)).isEqualTo("Bearer t0");
        assertThat(other.requests().get(0).body()).contains("grant_type=client_credentials", "scope=read+write");
        clock.advance(Duration.ofSeconds(79));
        assertThat(call(client)).isEqualTo("Bearer t0");
        clock.advance(Duration.ofSeconds(1));
        assertThat(call(client)).isEqualTo("Bearer t1");

        registry.intercept(
                request -> request.headers().getFirst("Authorization").endsWith("t1") ? error(401) : null);
        assertThatThrownBy(() -> call(client)).as("a new token is not replaced").hasMessageContaining("answered 401");
        clock.advance(Duration.ofSeconds(10));
        assertThat(call(client)).isEqualTo("Bearer t2");

        other.intercept(request -> error(503));
        clock.advance(Duration.ofSeconds(90));
        assertThat(call(client)).as("a token is used until it expires").isEqualTo("Bearer t2");
        clock.advance(Duration.ofSeconds(10));
        assertThatThrownBy(() -> call(client)).hasMessageContaining("no token for the schema registry");
    }

    @Test
    void aSecretIsNeverSentInTheClear() {
        assertThatThrownBy(() -> oauthClient("http://id.invalid/token", "s3cret"))
                .hasMessageContaining("must be https");
    }

    @Test
    @EnabledIfSystemProperty(named = "interop", matches = "true", disabledReason = OpenIdProviderProcess.NEEDS)
    void aRealProviderGivesATokenAndItsRefusalIsAnOutageThatShowsNoSecret(@TempDir Path folder) throws Exception {
        try (OpenIdProviderProcess provider = new OpenIdProviderProcess(folder, "http://127.0.0.1:1")) {
            String endpoint = provider.issuer() + "/token";
            assertThat(call(oauthClient(endpoint, OpenIdProviderProcess.CLIENT_SECRET)))
                    .matches("Bearer \\S{20,}");
            assertThatThrownBy(() -> call(oauthClient(endpoint, "wr0ng-one")))
                    .isInstanceOf(UnavailableException.class)
                    .hasMessageContainingAll("no token for the schema registry", "invalid_client")
                    .hasMessageNotContaining("wr0ng-one");
        }
    }
}
