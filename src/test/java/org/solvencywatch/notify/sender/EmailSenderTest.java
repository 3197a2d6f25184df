package org.solvencywatch.notify.sender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.notify.NotifySamples;
import org.solvencywatch.notify.SilentServer;
import org.solvencywatch.notify.TestMailServer;
import org.solvencywatch.notify.digest.DigestMessage;
import org.solvencywatch.testing.TestCertificates;

class EmailSenderTest {

    private static final DigestMessage MESSAGE = NotifySamples.messageWith(NotifySamples.HOSTILE);

    @TempDir
    static Path folder;

    private static TestCertificates certificates;
    private TestMailServer server;
    private StartTlsRelay relay;

    @BeforeAll
    static void makeCertificate() throws Exception {
        certificates = TestCertificates.in(folder);
    }

    @BeforeEach
    void start() throws Exception {
        start(certificates);
    }

    private void start(TestCertificates shown) throws Exception {
        server = new TestMailServer(shown);
        relay = new StartTlsRelay(TestMailServer.serverContext(shown), server.plainPort());
    }

    @AfterEach
    void stop() throws IOException {
        relay.close();
        server.close();
    }

    private String destination(String tls, int port) {
        return server.destination().replace("implicit", tls).replace("port: " + server.tlsPort(), "port: " + port);
    }

    private String destination(String tls) {
        return destination(
                tls,
                Map.of("implicit", server.tlsPort(), "starttls", relay.port(), "none", server.plainPort())
                        .get(tls));
    }

    private static Optional<String> send(String destination) throws Exception {
        return NotifySamples.digestSender(folder, destination).send(MESSAGE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "starttls", "none"})
    void aDigestArrivesAsPlainTextWhateverTheNamesHold(String tls) throws Exception {
        assertThat(send(destination(tls).replace("from: watch@example.org", "from: 'Нагляд <watch@example.org>'")))
                .isEmpty();

        assertThat(server.mails()).hasSize(1);
        MimeMessage mail = server.mails().get(0);
        assertThat(mail.getSubject()).isEqualTo("Solvency Watch — сповіщень: 12");
        assertThat(((InternetAddress) mail.getFrom()[0]).getPersonal()).isEqualTo("Нагляд");
        assertThat(mail.getContentType()).isEqualTo("text/plain; charset=UTF-8");
        assertThat(mail.getHeader("Bcc")).isNull();
        assertThat(mail.getMessageID()).endsWith("@example.org>");
        assertThat(mail.getSentDate()).isNotNull();
        assertThat(server.texts().get(0))
                .contains("10. 😀 <!channel> <b>*x*</b>", NotifySamples.CONSOLE + "/companies/99000009\n")
                .doesNotContain("\nBcc", "\u202e", "11. ");
    }

    @Test
    void aServerWithoutStartTlsGetsNothing() {
        assertThatThrownBy(() -> send(destination("starttls", server.plainPort())))
                .isInstanceOf(DeliveryException.class)
                .hasMessageContaining("STARTTLS is required");
        assertThat(server.mails()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "starttls"})
    void anUntrustedCertificateIsRefused(String tls) {
        assertThatThrownBy(() -> send(destination(tls).replaceFirst(", ca_file: .*", "}")))
                .hasMessageStartingWith("TLS failed")
                .hasMessageContaining("certification path");
        assertThat(server.mails()).isEmpty();
    }

    @Test
    void aTrustedCertificateForAnotherHostIsRefused(@TempDir Path otherFolder) throws Exception {
        TestCertificates other = TestCertificates.naming(otherFolder, "dns:other.example.org");
        stop();
        start(other);

        for (String tls : List.of("implicit", "starttls")) {
            assertThatThrownBy(() -> send(destination(tls)))
                    .hasMessageStartingWith("TLS failed")
                    .hasMessageContaining("127.0.0.1");
        }
        assertThat(server.mails()).isEmpty();
    }

    @Test
    void aWrongPasswordIsNotRepeated() {
        assertThatThrownBy(() -> send(server.destination().replace(TestMailServer.PASSWORD, "wr0ng-one")))
                .hasMessageStartingWith("the login was refused")
                .hasMessageNotContaining("wr0ng-one")
                .hasNoCause();
    }

    @Test
    void anAddressThatIsGoneIsReportedAndTheOthersGetTheMail() throws Exception {
        assertThat(send(destination("starttls")
                        .replace(TestMailServer.RECIPIENT, "[gone@example.org, risk@example.org]")))
                .hasValue("the mail went to all but gone@example.org: 550 no such user");
        assertThat(send(destination("starttls")
                        .replace(TestMailServer.RECIPIENT, "[full@example.org, risk@example.org]")))
                .hasValue("the mail went to all but full@example.org: 552 mailbox full");
        assertThat(server.mails()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[busy@example.org, risk@example.org] | 450 try later", "gone@example.org | 550 no such user"})
    void aMailThatMustBeTriedAgainGoesToNobodyMeanwhile(String to, String reason) {
        assertThatThrownBy(() -> send(destination("starttls").replace(TestMailServer.RECIPIENT, to)))
                .hasMessage(reason);
        assertThat(server.mails()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "starttls"})
    void aServerThatHangsIsGivenUpOn(String tls) throws Exception {
        try (SilentServer silent = new SilentServer()) {
            EmailSender usual = (EmailSender) NotifySamples.digestSender(folder, destination(tls, silent.port()));
            EmailSender impatient =
                    new EmailSender(usual.server(), usual.from(), usual.to(), Duration.ofMillis(300), usual.clock());

            assertThatThrownBy(() -> impatient.send(MESSAGE)).hasMessageStartingWith("no complete answer");
            assertThat(usual.toString()).doesNotContain(TestMailServer.PASSWORD);
        }
    }
}
