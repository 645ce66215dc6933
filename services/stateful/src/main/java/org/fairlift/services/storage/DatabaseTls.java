package org.fairlift.services.storage;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.core.net.TrustOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.TrustManagerFactory;

/**
 * Makes Vert.x read the TLS parameters of a database's URL as the JDBC driver does, since one URL
 * serves both. By itself, Vert.x has TLS off and does not read {@code sslrootcert}.
 */
final class DatabaseTls {
  private static final String JAVA_TRUST = "org.postgresql.ssl.DefaultJavaSSLFactory";

  private final Map<String, List<String>> parameters;

  DatabaseTls(String url) {
    parameters = new QueryStringDecoder(url).parameters();
  }

  /** The mode where none is named. */
  SslMode defaultMode() {
    return parameter("ssl").filter(ssl -> ssl.isEmpty() || Boolean.parseBoolean(ssl)).isPresent()
        ? SslMode.VERIFY_FULL
        : SslMode.PREFER;
  }

  boolean namesMode() {
    return parameter("sslmode").isPresent();
  }

  /** Sets what the options' mode needs. Authorities that they already have are kept. */
  void addTrust(PgConnectOptions options) {
    SslMode mode = options.getSslMode();
    if (mode == SslMode.VERIFY_FULL) {
      options.setHostnameVerificationAlgorithm("HTTPS");
    }
    if (mode == SslMode.DISABLE || options.getTrustOptions() != null) {
      return;
    }
    if (parameter("sslfactory").filter(JAVA_TRUST::equals).isPresent()) {
      options.setTrustOptions(javaAuthorities());
    } else if (mode == SslMode.VERIFY_CA || mode == SslMode.VERIFY_FULL) {
      options.setTrustOptions(new PemTrustOptions().addCertPath(rootCertificate().toString()));
    } else {
      // In PostgreSQL's other modes, TLS encrypts and does not identify the server.
      options.setTrustAll(true);
    }
  }

  private Path rootCertificate() {
    Path file =
        parameter("sslrootcert")
            .map(Path::of)
            .orElseGet(() -> Path.of(System.getProperty("user.home"), ".postgresql", "root.crt"))
            .toAbsolutePath();
    if (!Files.isReadable(file)) {
      throw new IllegalArgumentException(
          "fairlift.database.url asks to verify the server, but %s cannot be read. Name the PEM file of its authority with sslrootcert=FILE."
              .formatted(file));
    }
    return file;
  }

  private static TrustOptions javaAuthorities() {
    try {
      var authorities = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      authorities.init((KeyStore) null);
      return TrustOptions.wrap(authorities);
    } catch (GeneralSecurityException broken) {
      throw new IllegalStateException("Java's certificate authorities cannot be read", broken);
    }
  }

  /** Of two with one name, the last counts. */
  private Optional<String> parameter(String name) {
    return parameters.getOrDefault(name, List.of()).stream().reduce((earlier, later) -> later);
  }
}
