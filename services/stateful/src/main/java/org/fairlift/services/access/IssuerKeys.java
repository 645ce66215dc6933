package org.fairlift.services.access;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import java.io.IOException;
import java.net.URL;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;

/**
 * An issuer's keys. Nimbus limits how often they are fetched, and then answers alike for a key that
 * the issuer lacks and for an issuer out of reach. This tells the two apart by the last fetch.
 */
final class IssuerKeys implements JWKSource<SecurityContext> {
  /** The links of a disaster area fail, so the keys are kept for this long without the issuer. */
  private static final Duration LONGEST_OUTAGE = Duration.ofDays(1);

  private final JWKSource<SecurityContext> cache;
  private volatile boolean fetched;

  IssuerKeys(URL address, ResourceRetriever retriever) {
    cache =
        JWKSourceBuilder.create(address, url -> fetch(url, retriever))
            .refreshAheadCache(false)
            .outageTolerant(LONGEST_OUTAGE.toMillis())
            .build();
  }

  /** Empty only where the issuer is known to have no such key. */
  @Override
  public List<JWK> get(JWKSelector wanted, SecurityContext context) throws KeySourceException {
    List<JWK> found;
    try {
      found = cache.get(wanted, context);
    } catch (RateLimitReachedException askedLately) {
      found = List.of();
    }
    if (found.isEmpty() && !fetched) {
      throw new KeySourceException("The issuer's keys could not be fetched");
    }
    return found;
  }

  private Resource fetch(URL address, ResourceRetriever retriever) throws IOException {
    try {
      Resource keys = retriever.retrieveResource(address);
      JWKSet.parse(keys.getContent());
      fetched = true;
      return keys;
    } catch (IOException | ParseException failure) {
      fetched = false;
      throw new IOException("No keys at " + address, failure);
    }
  }
}
