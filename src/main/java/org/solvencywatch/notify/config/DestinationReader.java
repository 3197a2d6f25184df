package org.solvencywatch.notify.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.mail.PasswordAuthentication;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.sender.EmailSender;
import org.solvencywatch.notify.sender.HttpEndpoint;
import org.solvencywatch.notify.sender.Sender;
import org.solvencywatch.notify.sender.SlackSender;
import org.solvencywatch.notify.sender.SmtpServer;
import org.solvencywatch.notify.sender.TelegramSender;
import org.solvencywatch.notify.sender.WebhookSender;
import org.solvencywatch.wire.registry.SslContextFactory;

/** Reads one entry of {@code destinations}. */
record DestinationReader(SecretResolver secrets, Clock clock) {

    /** It stands in consumer group ids and metric labels. */
    static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nd}_.-]{1,64}");

    static final String NAME_RULE = "1 to 64 letters, digits and the signs . _ -";

    private static final Logger LOG = LoggerFactory.getLogger(DestinationReader.class);
    private static final List<String> KINDS = List.of("webhook", "email", "slack", "telegram");
    private static final Duration HTTP_TIMEOUT = Duration.ofSeconds(15);
    private static final Duration SMTP_TIMEOUT = Duration.ofSeconds(30);
    private static final String SECRET_PREFIX = "whsec_";
    private static final int SAFE_KEY_BYTES = 24;

    /** A shorter path, such as /alerts, holds no secret, and masking it would garble the log. */
    private static final int SECRET_PATH_LENGTH = 12;

    Destination read(ConfigNode entry) throws NotifyFileException {
        if (!NAME.matcher(entry.key()).matches()) {
            throw entry.error("a destination's name has " + NAME_RULE);
        }
        List<String> kinds =
                KINDS.stream().filter(kind -> entry.optional(kind) != null).toList();
        if (kinds.size() != 1) {
            throw entry.error("a destination has exactly one of the keys " + String.join(", ", KINDS));
        }
        Sender sender = switch (kinds.get(0)) {
            case "webhook" -> webhook(entry);
            case "email" -> email(entry);
            case "slack" -> slack(entry);
            default -> telegram(entry);
        };
        return new Destination(entry.key(), sender);
    }

    private Sender webhook(ConfigNode entry) throws NotifyFileException {
        entry.allowOnly("a webhook", List.of("webhook", "secret", "ca_file"));
        URI url = secretUrl(entry.required("webhook"));
        byte[] key = signingKey(entry.required("secret"));
        return new WebhookSender(endpoint(url, entry), key, clock);
    }

    private byte[] signingKey(ConfigNode setting) throws NotifyFileException {
        String secret = secrets.read(setting);
        NotifyFileException malformed = setting.error(
                "secret must be " + SECRET_PREFIX + " and then base64, such as that of 'openssl rand -base64 32'");
        if (!secret.matches(SECRET_PREFIX + ".+")) {
            throw malformed;
        }
        String encoded = secret.substring(SECRET_PREFIX.length());
        secrets.masker().accept(encoded);
        try {
            byte[] key = Base64.getDecoder().decode(encoded);
            if (key.length < SAFE_KEY_BYTES) {
                LOG.warn(
                        "{}: line {}: the secret has fewer than {} bytes, and could be guessed",
                        secrets.file(),
                        setting.line(),
                        SAFE_KEY_BYTES);
            }
            return key;
        } catch (IllegalArgumentException e) {
            throw malformed;
        }
    }

    private Sender slack(ConfigNode entry) throws NotifyFileException {
        entry.allowOnly("a Slack destination", List.of("slack", "ca_file"));
        return new SlackSender(endpoint(secretUrl(entry.required("slack")), entry));
    }

    private Sender telegram(ConfigNode entry) throws NotifyFileException {
        entry.allowOnly("a Telegram destination", List.of("telegram", "token", "api_url", "ca_file"));
        ConfigNode chat = entry.required("telegram");
        if (!chat.text().matches("-?[0-9]{1,19}|@\\w{1,64}")) {
            throw chat.error("telegram must be a chat's id, such as -1001234567890, or \"@channel\"");
        }
        String token = secrets.read(entry.required("token"));
        if (!token.matches("[0-9]+:[\\w-]+")) {
            throw entry.required("token")
                    .error("token must be a bot's token: digits, a colon, and then letters and digits");
        }
        ConfigNode api = entry.optional("api_url");
        String base = api == null
                ? "https://api.telegram.org"
                : url(api, api.text()).toString().replaceFirst("/+$", "");
        if (api != null && base.matches(".*[?#].*")) {
            throw api.error("api_url takes no query");
        }
        return new TelegramSender(
                endpoint(URI.create(base + "/bot" + token + "/sendMessage"), entry), chat.text(), token);
    }

    private HttpEndpoint endpoint(URI url, ConfigNode entry) throws NotifyFileException {
        return new HttpEndpoint(url, tls(entry), HTTP_TIMEOUT, clock);
    }

    private URI secretUrl(ConfigNode setting) throws NotifyFileException {
        URI url = url(setting, secrets.resolve(setting));
        Stream.of(url.getRawPath(), url.getRawQuery())
                .filter(part -> part != null && part.length() >= SECRET_PATH_LENGTH)
                .forEach(secrets.masker());
        return url;
    }

    private static URI url(ConfigNode setting, String text) throws NotifyFileException {
        NotifyFileException malformed =
                setting.error(setting.key() + " must be a URL that starts with https:// or http:// and a host");
        try {
            URI url = new URI(text);
            if (!text.matches("(?i)https?://.*")
                    || url.getHost() == null
                    || url.getPort() == 0
                    || url.getPort() > 65_535) {
                throw malformed;
            }
            if (url.getRawUserInfo() != null) {
                throw setting.error(setting.key() + " takes no user or password before the host");
            }
            return url;
        } catch (URISyntaxException e) {
            throw malformed;
        }
    }

    private Sender email(ConfigNode entry) throws NotifyFileException {
        entry.allowOnly(
                "an e-mail destination",
                List.of("email", "from", "host", "port", "tls", "user", "password", "ca_file"));
        List<InternetAddress> to = new ArrayList<>();
        for (ConfigNode recipient : entry.required("email").oneOrMore()) {
            to.add(address(recipient));
        }
        return new EmailSender(
                smtpServer(entry), address(entry.required("from")), List.copyOf(to), SMTP_TIMEOUT, clock);
    }

    private SmtpServer smtpServer(ConfigNode entry) throws NotifyFileException {
        ConfigNode host = entry.required("host");
        if (!host.text().matches("[\\w.-]+|[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:]*")) {
            throw host.error("host must be a name or an address alone; the port has a key of its own");
        }
        ConfigNode tls = entry.optional("tls");
        SmtpServer.Security security = tls == null
                ? SmtpServer.Security.STARTTLS
                : tls.choice(
                        List.of(SmtpServer.Security.values()),
                        each -> each.name().toLowerCase(Locale.ROOT));
        ConfigNode port = entry.optional("port");
        if (port != null && !(port.text().matches("[1-9][0-9]{0,4}") && Integer.parseInt(port.text()) <= 65_535)) {
            throw port.wrongValue("from 1 to 65535");
        }
        PasswordAuthentication login = entry.optional("user") == null && entry.optional("password") == null
                ? null
                : new PasswordAuthentication(entry.required("user").text(), secrets.read(entry.required("password")));
        return new SmtpServer(
                host.text(),
                port == null ? security.usualPort() : Integer.parseInt(port.text()),
                security,
                tls(entry),
                login);
    }

    private static InternetAddress address(ConfigNode setting) throws NotifyFileException {
        NotifyFileException malformed = setting.error(
                setting.key() + " must be an address such as risk@example.org; several recipients go in a list");
        try {
            InternetAddress parsed = new InternetAddress(setting.text(), true);
            if (parsed.isGroup()
                    || !parsed.getAddress().matches("[!-~]+")
                    || !SafeText.oneLine(setting.text()).equals(setting.text())) {
                throw malformed;
            }
            // Built anew, so that a name in Cyrillic is encoded for the header.
            return new InternetAddress(parsed.getAddress(), parsed.getPersonal(), UTF_8.name());
        } catch (AddressException | UnsupportedEncodingException e) {
            throw malformed;
        }
    }

    private SSLContext tls(ConfigNode entry) throws NotifyFileException {
        ConfigNode authorities = entry.optional("ca_file");
        ConfigNode place = requireNonNullElse(authorities, entry);
        try {
            return authorities == null
                    ? SSLContext.getDefault()
                    : SslContextFactory.context(secrets.path(authorities), null, null, null);
        } catch (IOException e) {
            throw place.error(
                    "cannot read ca_file: " + UnreadableException.describe(e).in(Language.EN));
        } catch (GeneralSecurityException e) {
            throw place.error("the trusted certificates cannot be read; ca_file holds them as PEM");
        }
    }
}
