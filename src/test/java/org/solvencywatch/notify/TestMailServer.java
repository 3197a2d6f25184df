package org.solvencywatch.notify;

import com.icegreen.greenmail.Managers;
import com.icegreen.greenmail.server.AbstractServer;
import com.icegreen.greenmail.smtp.SmtpServer;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.ServerSocket;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestCertificates;
import org.solvencywatch.wire.registry.SslContextFactory;

/** GreenMail on loopback, with one login: over TLS from the first byte on one port, and in plain on another. */
public final class TestMailServer implements AutoCloseable {

    public static final String RECIPIENT = "risk@example.org";
    public static final String PASSWORD = "made-up-smtp-passphrase";

    private final TestCertificates certificates;
    private final GreenMail greenMail;

    public TestMailServer(TestCertificates certificates) throws IOException, GeneralSecurityException {
        this.certificates = certificates;
        SSLContext tls = serverContext(certificates);
        ServerSetup[] setups = Stream.of(ServerSetup.PROTOCOL_SMTP, ServerSetup.PROTOCOL_SMTPS)
                .map(protocol -> new ServerSetup(0, LoopbackPorts.HOST, protocol))
                .toArray(ServerSetup[]::new);
        Stream.of(setups).forEach(setup -> setup.setServerStartupTimeout(JarProcess.PATIENCE.toMillis()));
        greenMail = new GreenMail(setups) {
            @Override
            protected Map<String, AbstractServer> createServices(ServerSetup[] config, Managers managers) {
                return Map.of(
                        ServerSetup.PROTOCOL_SMTP,
                        new SmtpServer(config[0], managers),
                        ServerSetup.PROTOCOL_SMTPS,
                        withCertificate(tls, config[1], managers));
            }
        };
        greenMail.start();
        greenMail.setUser("watch@example.org", "watch", PASSWORD);
    }

    public static SSLContext serverContext(TestCertificates certificates) throws IOException, GeneralSecurityException {
        return SslContextFactory.context(null, null, certificates.keystore(), TestCertificates.PASSWORD);
    }

    /** GreenMail's own setting for a certificate is read once for the whole JVM. */
    private static SmtpServer withCertificate(SSLContext tls, ServerSetup setup, Managers managers) {
        return new SmtpServer(setup, managers) {
            @Override
            protected synchronized ServerSocket openServerSocket() throws IOException {
                return tls.getServerSocketFactory().createServerSocket(0, 0, LoopbackPorts.ADDRESS);
            }
        };
    }

    public int tlsPort() {
        return greenMail.getSmtps().getPort();
    }

    public int plainPort() {
        return greenMail.getSmtp().getPort();
    }

    /** Its entry under {@code destinations}, as YAML on one line: to {@link #RECIPIENT}, over TLS, with the login. */
    public String destination() {
        return "{email: " + RECIPIENT + ", from: watch@example.org, host: " + LoopbackPorts.HOST + ", port: "
                + tlsPort() + ", tls: implicit, user: watch, password: " + PASSWORD + ", ca_file: '"
                + certificates.pem().toAbsolutePath() + "'}";
    }

    /** One for each recipient of each mail. */
    public List<MimeMessage> mails() {
        return List.of(greenMail.getReceivedMessages());
    }

    /** The decoded bodies of {@link #mails}. */
    public List<String> texts() throws IOException, MessagingException {
        List<String> texts = new ArrayList<>();
        for (MimeMessage mail : mails()) {
            texts.add(mail.getContent().toString().replace("\r\n", "\n"));
        }
        return texts;
    }

    @Override
    public void close() {
        greenMail.stop();
    }
}
