package org.fairlift.services.access;

import com.google.protobuf.util.Timestamps;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.CreateTokenRequest;
import org.fairlift.v1.CreateTokenResponse;
import org.fairlift.v1.ListTokensResponse;
import org.fairlift.v1.RevokeTokenResponse;
import org.fairlift.v1.Token;
import org.jboss.logging.Logger;

/** Makes, lists and revokes tokens, whether asked over gRPC or HTTP. Every method blocks. */
@Singleton
class TokenManager {
  private static final Logger LOG = Logger.getLogger(TokenManager.class);

  private final AccessStore store;
  private final TokenCache tokenCache;

  TokenManager(AccessStore store, TokenCache tokenCache) {
    this.store = store;
    this.tokenCache = tokenCache;
  }

  CreateTokenResponse create(CreateTokenRequest request) {
    String name = Ids.ofToken(request.getName());
    Role role =
        Role.find(request.getRole())
            .orElseThrow(
                () ->
                    Refusal.badInput(
                        "role is %s; give read, report, coordinate or admin."
                            .formatted(Problem.show(request.getRole()))));
    String operation = request.hasOperation() ? Ids.ofOperation(request.getOperation()) : null;
    Instant now = Instant.now();
    Instant expiry = null;
    if (request.hasExpireTime()) {
      if (!Timestamps.isValid(request.getExpireTime())
          || !Times.fromMessage(request.getExpireTime()).isAfter(now)) {
        throw Refusal.badInput("expireTime must be in the future, and before the year 10000.");
      }
      expiry = Times.fromMessage(request.getExpireTime());
    }
    String secret = Secrets.fresh();
    StoredToken stored =
        new StoredToken(Secrets.hash(secret), name, role, operation, now, expiry, false);
    return CreateTokenResponse.newBuilder()
        .setToken(save(stored, "made"))
        .setSecret(secret)
        .build();
  }

  ListTokensResponse list() {
    return ListTokensResponse.newBuilder()
        .addAllTokens(tokenCache.read().stream().map(TokenManager::toMessage).toList())
        .build();
  }

  /** The refusal does not repeat the id, which may be a secret given by mistake. */
  RevokeTokenResponse revoke(String id) {
    StoredToken stored =
        tokenCache.read().stream()
            .filter(one -> one.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.notFound("No token has this id. The list of tokens gives their ids."));
    return RevokeTokenResponse.newBuilder().setToken(save(stored.asRevoked(), "revoked")).build();
  }

  private Token save(StoredToken stored, String deed) {
    store.save(stored);
    var unused = tokenCache.read();
    LOG.infof(
        "%s %s %s, with the role %s",
        PlainText.line(Caller.current().sender()),
        deed,
        stored.caller().sender(),
        stored.role().id());
    return toMessage(stored);
  }

  private static Token toMessage(StoredToken stored) {
    Token.Builder token =
        Token.newBuilder()
            .setId(stored.id())
            .setName(stored.name())
            .setRole(stored.role().id())
            .setOperation(Objects.toString(stored.operation(), ""))
            .setState(
                stored.revoked() ? "revoked" : stored.caller().isExpired() ? "expired" : "active");
    Optional.ofNullable(stored.created()).map(Times::toMessage).ifPresent(token::setCreateTime);
    Optional.ofNullable(stored.expiry()).map(Times::toMessage).ifPresent(token::setExpireTime);
    return token.build();
  }
}
