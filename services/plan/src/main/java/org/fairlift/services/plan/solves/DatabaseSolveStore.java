package org.fairlift.services.plan.solves;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.plan.fronts.FrontArchive;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.services.storage.Database;
import org.fairlift.services.storage.Outbox;
import org.fairlift.services.storage.Stored;
import org.fairlift.v1.Front;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Solve;
import org.hibernate.reactive.mutiny.Mutiny;

/** Keeps solves in PostgreSQL. The version of an operation's row guards each change. */
record DatabaseSolveStore(
    Database database,
    Outbox outbox,
    Situations situations,
    FrontArchive fronts,
    FrontMeters meters)
    implements SolveStore {

  @Override
  public Optional<Operation> find(String operation) {
    return database.select(Operation.class, "from Operation where id = ?1", operation).stream()
        .findFirst();
  }

  @Override
  public List<Operation> withSolveUnderWay() {
    return database.select(
        Operation.class, "from Operation where stage <> ?1", Operation.Stage.IDLE);
  }

  @Override
  public Tables situation(Solve solve) {
    return situations.at(solve.getOperation(), solve.getRevision());
  }

  @Override
  public Optional<Front> front(String operation, long revision) {
    return fronts.findByRevision(operation, revision).map(ServedFront::front);
  }

  @Override
  public List<Movement> departed(Solve solve, long afterRevision) {
    return situations.departed(solve.getOperation(), afterRevision, solve.getRevision());
  }

  @Override
  public List<LevelResult> results(Solve solve) {
    String query = "select body from LevelResultRow where solveId = ?1 order by id";
    return database.select(byte[].class, query, solve.getId()).stream()
        .map(body -> Stored.read(LevelResult.parser(), body))
        .toList();
  }

  @Override
  public void commit(SolveChange change) {
    outbox.commit(
        session ->
            save(session, change.operation)
                .chain(session::flush)
                .chain(() -> keepResults(session, change))
                .chain(() -> keepFront(session, change)),
        change.events);
    if (change.front != null) {
      fronts.announce(change.operation.id());
      meters.served(change.operation.id(), change.front.summary());
    }
  }

  private static Uni<?> save(Mutiny.Session session, Operation operation) {
    return operation.isStored() ? session.merge(operation) : session.persist(operation);
  }

  private static Uni<?> keepResults(Mutiny.Session session, SolveChange change) {
    if (change.endedSolve != null) {
      return session
          .createMutationQuery("delete from LevelResultRow where solveId = ?1")
          .setParameter(1, change.endedSolve)
          .executeUpdate();
    }
    LevelResult result = change.result;
    return result == null
        ? Uni.createFrom().voidItem()
        : session.persist(new LevelResultRow(change.operation.solve().getId(), result));
  }

  private Uni<?> keepFront(Mutiny.Session session, SolveChange change) {
    ServedFront front = change.front;
    return front == null
        ? Uni.createFrom().voidItem()
        : fronts.keep(session, change.operation.id(), front);
  }
}
