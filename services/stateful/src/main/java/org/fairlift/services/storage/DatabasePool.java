package org.fairlift.services.storage;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Makes the pool of connections, with TLS as the URL asks. Unused connections are not kept long,
 * since after a failover or a cut link they may be dead, which TCP may not notice for hours.
 */
@Singleton
class DatabasePool implements PgPoolCreator {
  private final DatabaseTls tls;
  private final boolean modeIsSet;
  private final int patienceMillis;

  DatabasePool(
      @ConfigProperty(name = "quarkus.datasource.reactive.url") String url,
      @ConfigProperty(name = "quarkus.datasource.reactive.postgresql.ssl-mode")
          Optional<String> mode,
      @ConfigProperty(name = "fairlift.database.patience") Duration patience) {
    if (patience.toSeconds() < 1 || patience.toDays() > 0) {
      throw new IllegalArgumentException(
          "fairlift.database.patience must be at least 1s, and less than a day.");
    }
    tls = new DatabaseTls(url);
    modeIsSet = mode.isPresent() || tls.namesMode();
    patienceMillis = (int) patience.toMillis();
  }

  @Override
  public Pool create(Input input) {
    List<SqlConnectOptions> servers =
        input.pgConnectOptionsList().stream().map(this::complete).toList();
    PoolOptions pool = input.poolOptions();
    if (pool.getIdleTimeout() == 0) {
      pool.setIdleTimeout(patienceMillis * 2 / 3)
          .setIdleTimeoutUnit(MILLISECONDS)
          .setPoolCleanerPeriod(patienceMillis / 10);
    }
    return PgBuilder.pool()
        .with(pool)
        .connectingTo(servers)
        .withConnectHandler(this::limitIdleTransactions)
        .using(input.vertx())
        .build();
  }

  SqlConnectOptions complete(PgConnectOptions options) {
    if (!modeIsSet) {
      options.setSslMode(tls.defaultMode());
    }
    tls.addTrust(options);
    // No idle timeout here: Vert.x would close the socket, and never free its place in the pool.
    return options.setConnectTimeout(patienceMillis).setTcpKeepAlive(true);
  }

  /**
   * Or the locks of a replica that was cut off would hold up the others. It is a statement, since
   * PgBouncer refuses start-up parameters that it does not know. Closing hands it to the pool.
   */
  private void limitIdleTransactions(SqlConnection connection) {
    var unused =
        connection
            .query("set idle_in_transaction_session_timeout = " + patienceMillis)
            .execute()
            .onComplete(done -> connection.close());
  }
}
