package org.fairlift.services.access;

import com.google.protobuf.util.Timestamps;
import io.grpc.Status;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.CreateTokenRequest;
import org.fairlift.v1.CreateTokenResponse;
import org.fairlift.v1.FieldLink;
import org.fairlift.v1.ListTokensResponse;
import org.fairlift.v1.Notice;
import org.fairlift.v1.RevokeTokenResponse;
import org.fairlift.v1.Token;
import org.jboss.logging.Logger;

/**
 * Makes, lists and revokes tokens, whether asked over gRPC or HTTP. An admin of all operations
 * manages every token. Any other caller that gets here manages only those that are limited to
 * centres, in the operations that it sees. Every method blocks.
 */
@Singleton
class TokenManager {
  private static final Logger LOG = Logger.getLogger(TokenManager.class);
  private static final int MOST_CENTRES = 100;

  private final AccessStore store;
  private final TokenCache tokenCache;
  private final Instance<KnownCentres> services;

  TokenManager(AccessStore store, TokenCache tokenCache, Instance<KnownCentres> services) {
    this.services = services;
    this.store = store;
    this.tokenCache = tokenCache;
  }

  CreateTokenResponse create(CreateTokenRequest request) {
    Caller caller = Caller.current();
    if (request.getCentresCount() == 0 && !managesAll(caller)) {
      throw onlyForCentres();
    }
    String name = Ids.ofToken(request.getName());
    Role role =
        Role.find(request.getRole())
            .orElseThrow(
                () ->
                    Refusal.badField(
                        "role",
                        "role is %s; give read, report, coordinate or admin."
                            .formatted(Problem.show(request.getRole()))));
    String operation = request.hasOperation() ? Ids.ofOperation(request.getOperation()) : null;
    if (operation != null) {
      caller.requireOperation(operation);
    }
    List<String> centres = centres(request, role);
    Instant now = Instant.now();
    Instant expiry = null;
    if (request.hasExpireTime()) {
      if (!Timestamps.isValid(request.getExpireTime())
          || !Times.fromMessage(request.getExpireTime()).isAfter(now)) {
        throw Refusal.badField(
            "expireTime", "expireTime must be in the future, and before the year 10000.");
      }
      expiry = Times.fromMessage(request.getExpireTime());
    }
    String secret = Secrets.fresh();
    StoredToken stored =
        new StoredToken(Secrets.hash(secret), name, role, operation, centres, now, expiry, false);
    List<FieldLink> links =
        FieldLinks.of(request.getBaseUrl(), request.getOperation(), centres, secret);
    List<Notice> notices = centres.isEmpty() ? List.of() : check(request.getOperation(), centres);
    return CreateTokenResponse.newBuilder()
        .addAllNotices(notices)
        .setToken(save(stored, "made"))
        .setSecret(secret)
        .addAllLinks(links)
        .build();
  }

  ListTokensResponse list() {
    return ListTokensResponse.newBuilder()
        .addAllTokens(managed().map(TokenManager::toMessage).toList())
        .build();
  }

  /** The refusal does not repeat the id, which may be a secret given by mistake. */
  RevokeTokenResponse revoke(String id) {
    StoredToken stored =
        managed()
            .filter(one -> one.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    managesAll(Caller.current())
                        ? Refusal.notFound(
                            "No token has this id. The list of tokens gives their ids.")
                        : onlyForCentres());
    return RevokeTokenResponse.newBuilder().setToken(save(stored.asRevoked(), "revoked")).build();
  }

  private static List<String> centres(CreateTokenRequest request, Role role) {
    List<String> centres = request.getCentresList().stream().map(Ids::ofCentre).distinct().toList();
    if (centres.size() > MOST_CENTRES) {
      throw Refusal.badField(
          "centres",
          "centres has %d ids, and may have %d.".formatted(centres.size(), MOST_CENTRES));
    }
    if (!centres.isEmpty() && !request.hasOperation()) {
      throw Refusal.badField(
          "operation", "A token that is limited to centres needs their operation.");
    }
    if (!centres.isEmpty() && role.includes(Role.COORDINATE)) {
      throw Refusal.badField(
          "role",
          "role is %s; a token that is limited to centres has read or report."
              .formatted(Problem.show(role.id())));
    }
    return centres;
  }

  private List<Notice> check(String operation, List<String> centres) {
    return TokenCentres.check(
        operation,
        centres,
        services.stream().flatMap(service -> service.newest(operation).stream()).toList());
  }

  /** The tokens that the caller may list and revoke. */
  private Stream<StoredToken> managed() {
    Caller caller = Caller.current();
    return tokenCache.read().stream()
        .filter(
            one ->
                managesAll(caller)
                    || (!one.centres().isEmpty()
                        && caller.sees(Objects.requireNonNull(one.operation()))));
  }

  private static boolean managesAll(Caller caller) {
    return caller.role() == Role.ADMIN && caller.operation() == null;
  }

  private static Refusal onlyForCentres() {
    return new Refusal(
            Status.Code.PERMISSION_DENIED,
            "This caller manages only tokens that are limited to centres, in the operations that it sees. Others need an admin of all operations.")
        .named("ROLE_TOO_LOW");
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
            .addAllCentres(stored.centres())
            .setState(
                stored.revoked() ? "revoked" : stored.caller().isExpired() ? "expired" : "active");
    Optional.ofNullable(stored.created()).map(Times::toMessage).ifPresent(token::setCreateTime);
    Optional.ofNullable(stored.expiry()).map(Times::toMessage).ifPresent(token::setExpireTime);
    return token.build();
  }
}
