package org.solvencywatch.notify.sender;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.solvencywatch.embedded.LoopbackPorts;

/** Adds STARTTLS, which GreenMail lacks, in front of its plain port. It refuses "gone@" for good and "busy@" for now. */
final class StartTlsRelay implements AutoCloseable {

    private final ServerSocket listener = new ServerSocket(0, 0, LoopbackPorts.ADDRESS);
    private final ExecutorService threads = Executors.newCachedThreadPool();

    StartTlsRelay(SSLContext tls, int plainPort) throws IOException {
        var unused = threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                var unusedToo = threads.submit(() -> relay(upgraded(client, tls), plainPort));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private static Socket upgraded(Socket client, SSLContext tls) throws IOException {
        BufferedReader commands = lines(client);
        write(client, "220 relay");
        assertThat(commands.readLine()).startsWith("EHLO");
        write(client, "250-relay\r\n250 STARTTLS");
        assertThat(commands.readLine()).isEqualTo("STARTTLS");
        write(client, "220 go ahead");
        SSLSocket secure = (SSLSocket) tls.getSocketFactory().createSocket(client, null, true);
        secure.startHandshake();
        return secure;
    }

    private boolean relay(Socket client, int plainPort) throws IOException {
        try (client;
                Socket server = new Socket(LoopbackPorts.ADDRESS, plainPort)) {
            assertThat(lines(server).readLine()).startsWith("220");
            var unused = threads.submit(() -> server.getInputStream().transferTo(client.getOutputStream()));
            BufferedReader commands = lines(client);
            for (String line = commands.readLine(); line != null; line = commands.readLine()) {
                if (line.startsWith("RCPT TO:<gone@")) {
                    write(client, "550 no such user");
                } else if (line.startsWith("RCPT TO:<full@")) {
                    write(client, "552 mailbox full");
                } else if (line.startsWith("RCPT TO:<busy@")) {
                    write(client, "450 try later");
                } else {
                    write(server, line);
                }
            }
            return true;
        }
    }

    private static BufferedReader lines(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    private static void write(Socket socket, String line) throws IOException {
        socket.getOutputStream().write((line + "\r\n").getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
