package org.fairlift.services.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import io.grpc.Status;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.fairlift.services.api.Refusal;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** An OpenID Connect issuer, whose access tokens stand for callers. */
final class OidcVerifier {
  private static final Logger LOG = Logger.getLogger(OidcVerifier.class);
  private static final int PATIENCE_MILLIS = 5000;
  private static final int LARGEST_DOCUMENT = 1 << 20;
  private static final Duration BETWEEN_DISCOVERIES = Duration.ofSeconds(5);

  /** Nimbus verifies EdDSA only with a further library. */
  private static final JWSAlgorithm.Family ALGORITHMS =
      new JWSAlgorithm.Family(
          JWSAlgorithm.RS256,
          JWSAlgorithm.RS384,
          JWSAlgorithm.RS512,
          JWSAlgorithm.PS256,
          JWSAlgorithm.PS384,
          JWSAlgorithm.PS512,
          JWSAlgorithm.ES256,
          JWSAlgorithm.ES384,
          JWSAlgorithm.ES512);

  private final OidcSettings settings;
  private final String address;
  private final String audience;
  private final ResourceRetriever retriever =
      new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS, LARGEST_DOCUMENT);
  private @Nullable DefaultJWTProcessor<SecurityContext> processor;
  private Instant nextDiscovery = Instant.MIN;

  OidcVerifier(OidcSettings settings) {
    this.settings = settings;
    address = settings.issuer().orElseThrow();
    if (!isSafe(URI.create(address))) {
      throw new IllegalArgumentException(
          "fairlift.oidc.issuer must begin with https://, unless it is on this machine.");
    }
    audience =
        settings
            .audience()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "fairlift.oidc.issuer needs fairlift.oidc.audience, or a token for any other service would do."));
  }

  /** May block, to fetch the issuer's keys. No refusal repeats any of the token. */
  Caller verify(String token) {
    try {
      SignedJWT signed = SignedJWT.parse(token);
      if (!ALGORITHMS.contains(signed.getHeader().getAlgorithm())) {
        throw new Refusal(
            Status.Code.UNAUTHENTICATED,
            "The token must be signed with one of " + ALGORITHMS + ".");
      }
      return callerOf(processor().process(signed, null));
    } catch (KeySourceException unreachable) {
      throw unavailable();
    } catch (ParseException | BadJOSEException | JOSEException wrong) {
      throw invalid();
    }
  }

  private Caller callerOf(JWTClaimsSet claims) {
    Object roles = claim(claims, settings.rolesClaim());
    List<?> held =
        roles instanceof List<?> list
            ? list
            : roles instanceof String words ? List.of(words.split(" ", -1)) : List.of();
    Role role =
        Arrays.stream(Role.values())
            .filter(
                one ->
                    held.stream().anyMatch((settings.rolePrefix().orElse("") + one.id())::equals))
            .max(Comparator.naturalOrder())
            .orElseThrow(
                () ->
                    new Refusal(
                        Status.Code.PERMISSION_DENIED,
                        "The token holds none of Fairlift's roles."));
    Object operation = claim(claims, settings.operationClaim());
    if (operation != null && !(operation instanceof String)) {
      throw new Refusal(
          Status.Code.PERMISSION_DENIED, "The token's claim of an operation must be one text.");
    }
    String name =
        claim(claims, settings.nameClaim()) instanceof String given ? given : claims.getSubject();
    return new Caller(
        "oidc " + claims.getSubject(),
        name + " (OIDC)",
        role,
        (String) operation,
        claims.getExpirationTime().toInstant());
  }

  /** A claim's own name may have dots in it, as a URL has. */
  private static @Nullable Object claim(JWTClaimsSet claims, String name) {
    if (claims.getClaim(name) != null) {
      return claims.getClaim(name);
    }
    Object value = claims.getClaims();
    for (String step : name.split("\\.", -1)) {
      value = value instanceof Map<?, ?> object ? object.get(step) : null;
    }
    return value;
  }

  /** Made at first use, so that the service starts while the issuer is out of reach. */
  private synchronized DefaultJWTProcessor<SecurityContext> processor() {
    if (processor == null) {
      IssuerKeys keys = new IssuerKeys(discoverKeys(), retriever);
      processor = new DefaultJWTProcessor<>();
      processor.setJWSKeySelector(new JWSVerificationKeySelector<>(ALGORITHMS, keys));
      processor.setJWSTypeVerifier(
          new DefaultJOSEObjectTypeVerifier<>(
              JOSEObjectType.JWT,
              new JOSEObjectType("application/jwt"),
              new JOSEObjectType("at+jwt"),
              new JOSEObjectType("application/at+jwt"),
              null));
      processor.setJWTClaimsSetVerifier(
          new DefaultJWTClaimsVerifier<>(
              audience,
              new JWTClaimsSet.Builder().issuer(address).build(),
              new HashSet<>(List.of("sub", "exp"))));
    }
    return processor;
  }

  private URL discoverKeys() {
    if (Instant.now().isBefore(nextDiscovery)) {
      throw unavailable();
    }
    try {
      URL document =
          URI.create(address.replaceFirst("/$", "") + "/.well-known/openid-configuration").toURL();
      Map<String, Object> found =
          JSONObjectUtils.parse(retriever.retrieveResource(document).getContent());
      URI keys = JSONObjectUtils.getURI(found, "jwks_uri");
      if (!address.equals(found.get("issuer")) || keys == null || !isSafe(keys)) {
        throw new IOException("Its configuration names another issuer, or no jwks_uri with https");
      }
      return keys.toURL();
    } catch (IOException | ParseException failure) {
      nextDiscovery = Instant.now().plus(BETWEEN_DISCOVERIES);
      LOG.warnf("Cannot use the issuer %s: %s", address, failure);
      throw unavailable();
    }
  }

  private static boolean isSafe(URI uri) {
    return "https".equals(uri.getScheme())
        || ("http".equals(uri.getScheme())
            && List.of("localhost", "127.0.0.1", "[::1]").contains(String.valueOf(uri.getHost())));
  }

  private static Refusal invalid() {
    return new Refusal(
        Status.Code.UNAUTHENTICATED,
        "The token has expired, or its signature, issuer or audience is wrong.");
  }

  private static Refusal unavailable() {
    return new Refusal(
        Status.Code.UNAVAILABLE,
        "The token cannot be checked, as its issuer is out of reach. It is safe to try again.");
  }
}
