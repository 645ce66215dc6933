package org.fairlift.services.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/**
 * Whose JSON Web Tokens are taken, and how they are read. A dot in a claim steps into an object.
 */
@ConfigMapping(prefix = "fairlift.oidc")
public interface OidcSettings {
  /** Without one, none are taken. */
  Optional<String> issuer();

  Optional<String> audience();

  @WithDefault("roles")
  String rolesClaim();

  /** Keeps an admin of some other system from being one of Fairlift. */
  @WithDefault("fairlift-")
  Optional<String> rolePrefix();

  @WithDefault("operation")
  String operationClaim();

  @WithDefault("sub")
  String nameClaim();
}
