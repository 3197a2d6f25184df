package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A self-signed certificate for loopback, made with the JDK's keytool. */
public record TestCertificates(Path keystore, Path pem) {
    public static final String PASSWORD = "st0re-passphrase";

    public static TestCertificates in(Path folder) throws Exception {
        return naming(folder, "ip:127.0.0.1,dns:localhost");
    }

    /** For other hosts, given as keytool's subject alternative names. */
    public static TestCertificates naming(Path folder, String names) throws Exception {
        TestCertificates made = new TestCertificates(folder.resolve("keys.p12"), folder.resolve("authority.pem"));
        made.keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost", "-ext", "san=" + names);
        made.keytool("-exportcert", "-rfc", "-file", made.pem.toString());
        return made;
    }

    private void keytool(String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of(args));
        command.addAll(List.of("-keystore", keystore.toString(), "-storepass", PASSWORD));
        Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        assertThat(keytool.waitFor()).as(output).isZero();
    }
}
