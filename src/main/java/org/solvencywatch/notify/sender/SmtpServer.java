package org.solvencywatch.notify.sender;

import jakarta.mail.PasswordAuthentication;
import jakarta.mail.Session;
import java.io.IOException;
import java.net.Socket;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a mail server.
 *
 * @param login null where it needs none
 */
public record SmtpServer(
        String host,
        int port,
        Security security,
        SSLContext tls,
        @Nullable PasswordAuthentication login) {

    /** How the connection is protected. */
    public enum Security {
        STARTTLS(587),
        IMPLICIT(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }

        public int usualPort() {
            return usualPort;
        }
    }

    /** Not yet connected. The caller holds it, so that it can end an exchange that takes too long. */
    Socket newSocket() throws IOException {
        return security == Security.IMPLICIT ? tls.getSocketFactory().createSocket() : new Socket();
    }

    /** A session for one connection, over this socket. */
    Session session(Socket socket, String from) {
        Properties settings = new Properties();
        // Message ids are made from it; the default would give away the name of the account and of the machine.
        settings.setProperty("mail.from", from);
        settings.put("mail.smtp.socketFactory", new SingleSocketFactory(socket));
        settings.setProperty("mail.smtp.socketFactory.fallback", "false");
        settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        settings.setProperty("mail.smtp.auth", Boolean.toString(login != null));
        settings.setProperty("mail.smtp.quitwait", "false");
        if (security == Security.STARTTLS) {
            settings.setProperty("mail.smtp.starttls.enable", "true");
            settings.setProperty("mail.smtp.starttls.required", "true");
            settings.put("mail.smtp.ssl.socketFactory", tls.getSocketFactory());
        }
        return Session.getInstance(settings);
    }
}
