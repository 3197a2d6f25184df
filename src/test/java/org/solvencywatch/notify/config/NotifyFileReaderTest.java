package org.solvencywatch.notify.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.NotifySamples;
import org.solvencywatch.notify.RecordingWebhook;
import org.solvencywatch.notify.SlackStandIn;
import org.solvencywatch.notify.TelegramStandIn;
import org.solvencywatch.notify.event.EventSelection;
import org.solvencywatch.notify.sender.EmailSender;
import org.solvencywatch.notify.sender.SmtpServer;
import org.solvencywatch.service.SecretMasker;
import org.solvencywatch.wire.Topic;

class NotifyFileReaderTest {

    private static final String SECRET = "s3cr3t-Value-9f8e7d6c";
    private static final String WEBHOOK = RecordingWebhook.destinationAt("http://127.0.0.1:9");
    private static final String MAIL = "email: a@example.org, from: b@example.org, host: 127.0.0.1";

    @TempDir
    Path folder;

    private List<Subscription> subscriptions(String destination, String... items) throws Exception {
        return NotifySamples.config(
                        folder,
                        "destinations:\n  risk: " + destination + "\nsubscriptions:\n  - "
                                + String.join("\n  - ", items))
                .subscriptions();
    }

    private void assertRefused(String destination, String subscription, String error) {
        assertThatThrownBy(() -> subscriptions(destination, "{to: risk}", subscription))
                .isInstanceOf(NotifyFileException.class)
                .hasMessageStartingWith(folder.resolve("notify.yml") + ": " + error)
                .hasMessageNotContainingAny("s3cr3t", "9f8e7d6c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {webhook: "http://127.0.0.1/$"}                      | the key secret is missing
            {webhook: "http://127.0.0.1/", secret: $}            | secret must be whsec_ and then base64
            {webhook: "http://127.0.0.1/", secret: whsec_$}      | secret must be whsec_ and then base64
            {webhook: "http://127.0.0.1/", secret:$}             | unknown key with no value; a webhook takes webhook, secret
            {webhook: "http://127.0.0.1/", secrte: $}            | unknown key "secrte"
            {webhook: "http://127.0.0.1/", $: x}                 | unknown key; a webhook takes
            {webhook: "http://127.0.0.1/", secret: }             | secret has no value
            {webhook: "http://127.0.0.1/", secret: [$]}          | secret takes one value
            {webhook: "http://127.0.0.1/", secret: !$!x y}       | this is not YAML
            {webhook: "http://127.0.0.1/", secret: *$}           | an alias is not read
            {webhook: "http://127.0.0.1/", $: a, $: b}           | the key comes twice
            {webhook: "http://127.0.0.1/", secret: {env: HOOK}}  | the variable HOOK is not set
            {webhook: "http://127.0.0.1/", secret: {env: $}}     | the variable is not set
            {webhook: "http://127.0.0.1/", secret: {file: $}}    | cannot read the file that it names: no such file
            {webhook: "ftp://127.0.0.1/$"}                       | webhook must be a URL
            {slack: "http://127.0.0.1/$ x"}                      | slack must be a URL
            {slack: "http://me:$@127.0.0.1/"}                    | slack takes no user or password
            {slack: "http://127.0.0.1/", ca_file: absent.pem}    | cannot read ca_file: no such file
            {slack: "http://127.0.0.1/", ca_file: notify.yml}    | the trusted certificates cannot be read
            {slack: "http://127.0.0.1/", telegram: 1}            | a destination has exactly one of the keys
            http://127.0.0.1/$                                   | a destination has exactly one of the keys
            {telegram: "1:$", token: 5}                          | telegram must be a chat's id
            {telegram: 5, token: $}                              | token must be a bot's token
            {MAIL, password: $}                                  | the key user is missing
            {MAIL, user: me, password: a,$}                      | unknown key with no value
            {MAIL, tls: ssl}                                     | tls must be one of starttls, implicit, none, not "ssl"
            {MAIL, port: 70000}                                  | port must be from 1 to 65535, not "70000"
            {email: "a@example.org, b@example.org"}              | email must be an address
            {email: []}                                          | email is an empty list
            {email: a@example.org, host: "127.0.0.1:25"}         | host must be a name or an address alone
            """)
    void aWrongDestinationIsNamedByItsLineWithoutItsSecrets(String destination, String error) {
        assertRefused(
                destination.replace("$", SECRET).replace("MAIL", MAIL), "{to: risk, name: b}", "line 2: " + error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {to: nowhere}                    | to must be one of the destinations (risk), not "nowhere"
            {to: "http://127.0.0.1/$"}       | to must be one of the destinations (risk)
            {portfolio: loans}               | the key to is missing
            {to: risk, portfolios: loans}    | unknown key "portfolios"; a subscription takes to, name, portfolio
            {to: risk, portfolio: }          | portfolio has no value
            {to: risk, portfolio: a/b}       | a portfolio's name has
            {to: risk, events: [filings]}    | events must be one of alerts, warnings, not "filings"
            {to: risk, wait: 5}              | wait must be a time such as 30s
            {to: risk, wait: 8d}             | wait must be a time such as 30s, 5m, 2h or 1d, up to 7d, not "8d"
            {to: risk, min_priority: 2}      | min_priority must be a chance under 100%, such as 2% or 0.02, not "2"
            {to: risk, sector: 46.90}        | sector must be one of A, B
            {to: risk, language: de}         | language must be one of en, uk, not "de"
            {to: risk, wait: 1h}             | this repeats the subscription of line 4
            {to: risk, wait: 1h, wait: 2h}   | the key "wait" comes twice
            risk                             | a subscription must be a map
            """)
    void aWrongSubscriptionIsNamedByItsLine(String subscription, String error) {
        assertRefused(WEBHOOK, subscription.replace("$", SECRET), "line 5: " + error);
    }

    @Test
    void settingsAreReadAndTheRestHaveDefaults() throws Exception {
        List<Subscription> read = subscriptions(
                "{" + MAIL + "}",
                "{to: risk}",
                "{to: risk, portfolio: loans, events: [warnings, alerts], wait: 2h, min_priority: '2,5 %', sector: [g, C], language: uk}");

        assertThat(read)
                .extracting(Subscription::selection, Subscription::gatherFor, Subscription::language)
                .containsExactly(
                        tuple(NotifySamples.ALL_ALERTS, Duration.ofMinutes(5), Language.EN),
                        tuple(
                                new EventSelection(
                                        List.of(Topic.ALERTS, Topic.WARNINGS),
                                        new PortfolioName("loans"),
                                        List.of("C", "G"),
                                        0.025),
                                Duration.ofHours(2),
                                Language.UK));
        assertThat(((EmailSender) read.get(0).destination().sender()).server())
                .extracting(SmtpServer::security, SmtpServer::port)
                .containsExactly(SmtpServer.Security.STARTTLS, 587);
    }

    /** Offsets are stored under these ids, so no release may change them. */
    @Test
    void anIdChangesOnlyWithWhatIsSelectedAndNotEvenThenIfItIsNamed() throws Exception {
        List<Subscription> before = subscriptions(
                WEBHOOK,
                "{to: risk, portfolio: loans, events: [alerts, warnings], min_priority: 2%}",
                "{to: risk, name: all}");
        List<Subscription> after = subscriptions(
                "{" + MAIL + "}",
                "{to: risk, name: all, sector: C}",
                "{events: [warnings, alerts], min_priority: 0.02, to: risk, portfolio: loans, wait: 1h, language: uk}",
                "{to: risk, portfolio: loans}");

        assertThat(before).extracting(Subscription::id).containsExactly("risk-50341451", "risk-all");
        assertThat(after).extracting(Subscription::id).containsExactly("risk-all", "risk-50341451", "risk-74600fef");
    }

    @Test
    void secretsComeFromVariablesAndFilesAndAreMasked() throws Exception {
        Files.writeString(folder.resolve("token.txt"), TelegramStandIn.TOKEN + "\r\n");
        Path file = Files.writeString(folder.resolve("notify.yml"), """
                destinations:
                  hook: %s
                  chat: {slack: {env: SLACK_URL}}
                  bot: {telegram: "@risk", token: {file: token.txt}, api_url: "http://127.0.0.1:9"}
                  mail: {%s, user: me, password: {env: SMTP_PASSWORD}}
                subscriptions: [{to: hook}]
                """.formatted(WEBHOOK, MAIL));
        SecretMasker masker = new SecretMasker();
        Map<String, String> variables =
                Map.of("SLACK_URL", "http://127.0.0.1:9" + SlackStandIn.PATH, "SMTP_PASSWORD", SECRET);

        NotifyConfig config =
                new NotifyFileReader(variables::get, masker::add, Language.EN, Clock.systemUTC()).read(file);

        String secrets = String.join(
                " ", RecordingWebhook.SECRET, RecordingWebhook.PATH, SlackStandIn.PATH, TelegramStandIn.TOKEN, SECRET);
        assertThat(masker.mask(secrets)).isEqualTo("[hidden] [hidden]?[hidden] [hidden] [hidden] [hidden]");
        assertThat(config.toString()
                        + config.destinations().stream()
                                .map(Destination::sender)
                                .toList())
                .contains("127.0.0.1:9")
                .doesNotContain("made-up", "whsec", SECRET);
    }
}
