package org.fairlift.services.plan.solves;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Solve;

/** What the {@link Coordinator} keeps. */
interface Ledger {
  Optional<Operation> find(String operation);

  List<Operation> withSolveUnderWay();

  /** The situation that a solve plans. */
  Tables situation(Solve solve);

  List<LevelResult> results(Solve solve);

  void commit(Step step);
}
