package org.fairlift.cli.files;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.List;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;

/** Reads the PEM files of TLS, and says what is wrong with them. */
public final class Certificates {
  private Certificates() {}

  /** At least one. */
  public static List<X509Certificate> read(Path file) {
    try {
      List<X509Certificate> chain =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(bytes(file)))
              .stream()
              .map(X509Certificate.class::cast)
              .toList();
      if (chain.isEmpty()) {
        throw new CertificateException("Empty");
      }
      return chain;
    } catch (CertificateException wrong) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          name(file) + " must hold certificates in PEM, and nothing else.",
          wrong);
    }
  }

  public static String toPem(X509Certificate certificate) throws IOException {
    try {
      return "-----BEGIN CERTIFICATE-----\n"
          + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate.getEncoded())
          + "\n-----END CERTIFICATE-----\n";
    } catch (CertificateException unwritable) {
      throw new IOException(unwritable);
    }
  }

  /** Refuses a key that cannot sign for the first certificate. */
  public static void requirePair(Path certificates, Path key) {
    X509Certificate own = read(certificates).get(0);
    PemKeyCertOptions pair =
        new PemKeyCertOptions()
            .setCertValue(Buffer.buffer(bytes(certificates)))
            .setKeyValue(Buffer.buffer(bytes(key)));
    try {
      var keys = (javax.net.ssl.X509KeyManager) pair.getKeyManagerFactory(null).getKeyManagers()[0];
      String kind = own.getPublicKey().getAlgorithm();
      Signature signature =
          Signature.getInstance(kind.equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
      signature.initSign(keys.getPrivateKey(keys.chooseServerAlias(kind, null, null)));
      byte[] signed = signature.sign();
      signature.initVerify(own.getPublicKey());
      if (!signature.verify(signed)) {
        throw new GeneralSecurityException("Another certificate's key");
      }
    } catch (Exception wrong) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "%s must be the private key of %s: RSA or EC, in PEM, not encrypted."
              .formatted(name(key), name(certificates)),
          wrong);
    }
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException unreadable) {
      throw new CommandFailure(ExitCode.BAD_INPUT, "Cannot read " + name(file) + ".", unreadable);
    }
  }

  private static String name(Path file) {
    return PlainText.line(file.toString());
  }
}
