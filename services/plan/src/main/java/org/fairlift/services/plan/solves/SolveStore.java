package org.fairlift.services.plan.solves;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.Front;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Solve;

/** What the {@link SolveCoordinator} keeps. */
interface SolveStore {
  Optional<Operation> find(String operation);

  List<Operation> withSolveUnderWay();

  /** The situation that a solve plans. */
  Tables situation(Solve solve);

  /** The last front of a revision. */
  Optional<Front> front(String operation, long revision);

  /** What was dispatched after a revision, up to the one that a solve plans. */
  List<Movement> departed(Solve solve, long afterRevision);

  List<LevelResult> results(Solve solve);

  void commit(SolveChange change);
}
