package org.fairlift.services.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.net.PemTrustOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a URL comes to. DatabaseTrial tries it on a server. */
class DatabasePoolTest {
  private static final String URL = "postgresql://127.0.0.1:5432/fairlift?";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "application_name=a, PREFER, true, false",
    "sslmode=disable, DISABLE, false, false",
    "sslmode=require, REQUIRE, true, false",
    "sslmode=verify-ca, VERIFY_CA, false, false",
    "sslmode=verify-full, VERIFY_FULL, false, true",
    "ssl=true, VERIFY_FULL, false, true",
  })
  void aModeMeansWhatItDoesInJdbc(String query, SslMode mode, boolean anyServer, boolean byName)
      throws IOException {
    Path root = Files.createFile(folder.resolve("our authority.pem"));
    PgConnectOptions options =
        optionsOf(
            query + "&sslrootcert=" + URLEncoder.encode(root.toString(), StandardCharsets.UTF_8));

    assertThat(options.getSslMode()).isEqualTo(mode);
    assertThat(options.isTrustAll()).isEqualTo(anyServer);
    assertThat("HTTPS".equals(options.getHostnameVerificationAlgorithm())).isEqualTo(byName);
    if (mode.name().startsWith("VERIFY")) {
      assertThat(options.getPemTrustOptions().getCertPaths()).containsExactly(root.toString());
    }
  }

  @Test
  void aMissingAuthorityIsNamed() {
    assertThatThrownBy(() -> optionsOf("sslmode=verify-ca&sslrootcert=absent.pem"))
        .hasMessageContaining("absent.pem cannot be read");
  }

  @Test
  void javasAuthoritiesNeedNoFile() {
    PgConnectOptions options =
        optionsOf("sslmode=verify-full&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory");
    assertThat(options.getTrustOptions()).isNotNull();
    assertThat(options.isTrustAll()).isFalse();
  }

  @Test
  void theSettingsOfQuarkusAreKept() {
    var own = new PemTrustOptions().addCertPath("own.pem");
    var options = PgConnectOptions.fromUri(URL).setSslMode(SslMode.REQUIRE).setTrustOptions(own);
    new DatabasePool(URL, Optional.of("require"), Duration.ofSeconds(30)).complete(options);

    assertThat(options.getSslMode()).isEqualTo(SslMode.REQUIRE);
    assertThat(options.getTrustOptions()).isSameAs(own);
    assertThat(options.isTrustAll()).isFalse();
  }

  private static PgConnectOptions optionsOf(String query) {
    PgConnectOptions options = PgConnectOptions.fromUri(URL + query);
    new DatabasePool(URL + query, Optional.empty(), Duration.ofSeconds(30)).complete(options);
    return options;
  }
}
