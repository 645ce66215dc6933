package org.fairlift.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.fairlift.cli.files.Certificates;

/** A self-signed certificate for one name only, with its key, as PEM files. */
public record TestCertificate(Path certificate, Path key) {
  public static TestCertificate make(Path folder, String name) throws Exception {
    Path store = Files.createDirectories(folder).resolve("store.p12");
    String password = "only-for-keytool";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                store.toString(),
                "-storepass",
                password,
                "-ext",
                "san=" + name));
    command.addAll(List.of("-genkeypair -alias own -keyalg EC -dname CN=Fairlift".split(" ", -1)));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    assertThat(keytool.waitFor()).as(said).isZero();
    KeyStore keys = KeyStore.getInstance(store.toFile(), password.toCharArray());
    String key =
        Base64.getMimeEncoder()
            .encodeToString(keys.getKey("own", password.toCharArray()).getEncoded());
    return new TestCertificate(
        Files.writeString(
            folder.resolve("certificate.pem"),
            Certificates.toPem((X509Certificate) keys.getCertificate("own"))),
        Files.writeString(
            folder.resolve("key.pem"),
            "-----BEGIN PRIVATE KEY-----\n" + key + "\n-----END PRIVATE KEY-----\n"));
  }

  /** Trusts this one alone. */
  public SSLContext trust() throws Exception {
    KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
    trusted.load(null, null);
    trusted.setCertificateEntry("own", Certificates.read(certificate).get(0));
    TrustManagerFactory managers = TrustManagerFactory.getInstance("PKIX");
    managers.init(trusted);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, managers.getTrustManagers(), null);
    return context;
  }
}
