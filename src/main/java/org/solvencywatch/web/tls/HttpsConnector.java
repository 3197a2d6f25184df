package org.solvencywatch.web.tls;

import java.net.InetSocketAddress;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Jetty's connector for HTTPS. It watches the PEM files, and serves a renewed certificate with no restart. */
public final class HttpsConnector extends ServerConnector {
    private static final Logger LOGGER = LoggerFactory.getLogger(HttpsConnector.class);
    private static final int CHECK_SECONDS = 2;

    /** The key store API wants one, though this store never leaves memory. */
    private static final String STORE_PASSWORD = "in-memory";

    private final PemFiles files;
    private final SslContextFactory.Server tls;
    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "certificate-watcher"));
    private List<X509Certificate> served = List.of();
    private String lastFault = "";

    public HttpsConnector(Server server, HttpConfiguration http, InetSocketAddress address, PemFiles files) {
        this(server, new SslContextFactory.Server(), http, files);
        setHost(address.getAddress().getHostAddress());
        setPort(address.getPort());
    }

    private HttpsConnector(Server server, SslContextFactory.Server tls, HttpConfiguration http, PemFiles files) {
        super(server, tls, new HttpConnectionFactory(withoutHostCheck(http)));
        this.tls = tls;
        this.files = files;
    }

    /** Probes and Prometheus call by an address that the certificate does not name. */
    private static HttpConfiguration withoutHostCheck(HttpConfiguration http) {
        HttpConfiguration copy = new HttpConfiguration(http);
        copy.addCustomizer(new SecureRequestCustomizer(false));
        return copy;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
    protected void doStart() throws Exception {
        serve(files.read());
        super.doStart();
        watcher.scheduleWithFixedDelay(this::takeRenewal, CHECK_SECONDS, CHECK_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    protected void doStop() throws Exception {
        watcher.shutdown();
        super.doStop();
    }

    private void takeRenewal() {
        try {
            PemFiles.KeyAndChain present = files.read();
            if (!present.chain().equals(served)) {
                serve(present);
            }
            lastFault = "";
        } catch (Exception e) {
            String fault = String.valueOf(e.getMessage());
            if (!fault.equals(lastFault)) {
                LOGGER.warn("The earlier certificate stays in use: {}", fault);
            }
            lastFault = fault;
        }
    }

    private void serve(PemFiles.KeyAndChain pem) throws Exception {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry(
                "server", pem.key(), STORE_PASSWORD.toCharArray(), pem.chain().toArray(X509Certificate[]::new));
        tls.setKeyStore(store);
        tls.setKeyStorePassword(STORE_PASSWORD);
        if (tls.isStarted()) {
            tls.reload(unchanged -> {});
        }
        served = pem.chain();
        LOGGER.info(
                "Serving {}, which is valid until {}",
                files.certificate(),
                served.get(0).getNotAfter().toInstant());
    }
}
