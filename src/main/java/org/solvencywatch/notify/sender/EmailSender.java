package org.solvencywatch.notify.sender;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.PasswordAuthentication;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.notify.digest.DigestMessage;
import org.solvencywatch.wire.UnavailableException;

/**
 * Sends digests as plain-text mail.
 *
 * @param timeout for the whole exchange with the server
 */
public record EmailSender(
        SmtpServer server, InternetAddress from, List<InternetAddress> to, Duration timeout, Clock clock)
        implements DigestSender {

    private static final int REASON_LENGTH = 300;

    @Override
    public String description() {
        return "e-mail to " + to.stream().map(InternetAddress::getAddress).collect(joining(", ")) + " through "
                + server.host() + ":" + server.port();
    }

    @Override
    public Optional<String> send(DigestMessage message) throws DeliveryException {
        CompletableFuture<Void> deadline = new CompletableFuture<>();
        try (Socket socket = server.newSocket()) {
            // The library's time-outs are for one read each, so a slow server could hold it for ever.
            var unused = deadline.completeOnTimeout(null, timeout.toMillis(), TimeUnit.MILLISECONDS)
                    .thenRunAsync(() -> abort(socket));
            Session session = server.session(socket, from.getAddress());
            return exchange(session, mail(session, message));
        } catch (MessagingException | IOException e) {
            throw new DeliveryException(
                    deadline.isDone() ? "no complete answer within " + timeout.toSeconds() + " s" : reason(e));
        } finally {
            deadline.cancel(false);
        }
    }

    private MimeMessage mail(Session session, DigestMessage message) throws MessagingException {
        MimeMessage mail = new MimeMessage(session);
        mail.setFrom(from);
        mail.setRecipients(Message.RecipientType.TO, to.toArray(Address[]::new));
        mail.setSubject(message.subject(), UTF_8.name());
        mail.setHeader(
                "Date",
                DateTimeFormatter.RFC_1123_DATE_TIME.format(clock.instant().atOffset(ZoneOffset.UTC)));
        // Asks out-of-office replies to stay away.
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.setText(new PlainTextLayout(message).text() + "\n", UTF_8.name());
        mail.saveChanges();
        return mail;
    }

    private Optional<String> exchange(Session session, MimeMessage mail) throws MessagingException {
        Transport smtp = new SMTPTransport(session, null);
        PasswordAuthentication login = server.login();
        smtp.connect(
                server.host(),
                server.port(),
                login == null ? null : login.getUserName(),
                login == null ? null : login.getPassword());
        try {
            return deliver(smtp, mail);
        } finally {
            try {
                smtp.close();
            } catch (MessagingException e) {
                // A failed QUIT does not undo a mail that the server has taken.
            }
        }
    }

    /** An address that is refused for good, such as that of someone who has left, must not keep the mail from the rest. */
    private Optional<String> deliver(Transport smtp, MimeMessage mail) throws MessagingException {
        try {
            smtp.sendMessage(mail, to.toArray(Address[]::new));
            return Optional.empty();
        } catch (SendFailedException e) {
            // By the code, since the library counts a full mailbox (552) among the addresses to try again.
            List<Address> refused = UnavailableException.chainOf(e).stream()
                    .<Address>flatMap(
                            each -> each instanceof SMTPAddressFailedException failed && failed.getReturnCode() >= 500
                                    ? Stream.of(failed.getAddress())
                                    : Stream.empty())
                    .toList();
            Address[] others =
                    to.stream().filter(address -> !refused.contains(address)).toArray(Address[]::new);
            if (refused.isEmpty() || others.length == 0) {
                throw e;
            }
            smtp.sendMessage(mail, others);
            return Optional.of("the mail went to all but "
                    + refused.stream().map(Address::toString).collect(joining(", ")) + ": " + reason(e));
        }
    }

    private String reason(Exception failure) {
        String cause = UnavailableException.rootCause(failure);
        if (server.login() != null) {
            cause = cause.replace(server.login().getPassword(), "[hidden]");
        }
        String step = failure instanceof AuthenticationFailedException ? "the login was refused: " : "";
        for (Throwable each : UnavailableException.chainOf(failure)) {
            step = each instanceof SSLException
                    ? "TLS failed: "
                    : each instanceof UnknownHostException ? "the host name is not known: " : step;
        }
        return step + SafeText.oneLine(SafeText.cut(cause, REASON_LENGTH)).strip();
    }

    private static void abort(Socket socket) {
        try {
            // With no lingering, a TLS socket does not wait for a blocked write before it closes.
            socket.setSoLinger(true, 0);
            socket.close();
        } catch (IOException e) {
            // It is closed already.
        }
    }
}
