package org.fairlift.services.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import io.grpc.Status;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairlift.services.api.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OidcVerifierTest {
  private final ECKey key = new ECKeyGenerator(Curve.P_256).keyID("first").generate();
  private final HttpServer issuer =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final String address = "http://127.0.0.1:" + issuer.getAddress().getPort();
  private final OidcVerifier verifier =
      new OidcVerifier(
          new Settings(
              Optional.of(address),
              Optional.of("fairlift"),
              "roles",
              Optional.of("fairlift-"),
              "operation",
              "sub"));
  private volatile String keys = new JWKSet(key).toString(true);

  private record Settings(
      Optional<String> issuer,
      Optional<String> audience,
      String rolesClaim,
      Optional<String> rolePrefix,
      String operationClaim,
      String nameClaim)
      implements OidcSettings {}

  OidcVerifierTest() throws IOException, JOSEException {
    serve(
        "/.well-known/openid-configuration",
        () -> "{\"issuer\": \"%1$s\", \"jwks_uri\": \"%1$s/keys\"}".formatted(address));
    serve("/keys", () -> keys);
    issuer.start();
  }

  @AfterEach
  void stop() {
    issuer.stop(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JWT", "application/jwt", "at+jwt", "application/at+JWT"})
  void takesEachSpellingOfAnAccessTokensType(String type) throws JOSEException {
    assertThat(verifier.verify(token(type, "first")).role()).isEqualTo(Role.READ);
  }

  @Test
  void refusesATokenOfAnotherType() throws JOSEException {
    refusesAgainAndAgain(token("logout+jwt", "first"), Status.Code.UNAUTHENTICATED);
  }

  @Test
  void aKeyThatTheIssuerLacksIsTheTokensFault() throws JOSEException {
    refusesAgainAndAgain(token("JWT", "second"), Status.Code.UNAUTHENTICATED);
  }

  @Test
  void keysThatCannotBeFetchedAreNotTheTokensFault() throws JOSEException {
    keys = "Down for maintenance";
    refusesAgainAndAgain(token("JWT", "first"), Status.Code.UNAVAILABLE);
  }

  @Test
  void inAnOutageOnlyANewKeyHasToWait() throws JOSEException {
    verifier.verify(token("JWT", "first"));
    keys = "Down for maintenance";
    refusesAgainAndAgain(token("JWT", "second"), Status.Code.UNAVAILABLE);
    assertThat(verifier.verify(token("JWT", "first")).role()).isEqualTo(Role.READ);
  }

  @Test
  void namesTheAlgorithmsThatItTakes() throws JOSEException {
    String token = token("JWT", "first");
    String edwards =
        new JWSHeader(JWSAlgorithm.EdDSA).toBase64URL() + token.substring(token.indexOf('.'));
    assertThatThrownBy(() -> verifier.verify(edwards)).hasMessageContainingAll("RS256", "ES256");
  }

  /** More often than Nimbus lets the keys be fetched. */
  private void refusesAgainAndAgain(String token, Status.Code code) {
    for (int attempt = 0; attempt < 4; attempt++) {
      assertThatThrownBy(() -> verifier.verify(token))
          .isInstanceOfSatisfying(
              Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }
  }

  private String token(String type, String keyId) throws JOSEException {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.ES256)
                .type(new JOSEObjectType(type))
                .keyID(keyId)
                .build(),
            new JWTClaimsSet.Builder()
                .issuer(address)
                .audience("fairlift")
                .subject("reader")
                .claim("exp", Instant.now().plusSeconds(3600).getEpochSecond())
                .claim("roles", "fairlift-read")
                .build());
    token.sign(new ECDSASigner(key));
    return token.serialize();
  }

  private void serve(String path, Supplier<String> text) {
    issuer.createContext(
        path,
        exchange -> {
          try (exchange) {
            byte[] body = text.get().getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
          }
        });
  }
}
