package org.fairlift.model.advice;

import org.fairlift.model.plan.Front;
import org.fairlift.model.tables.Tables;

/**
 * The planner that advice calls to solve a changed situation by its own settings, in this process
 * or on a worker.
 */
@FunctionalInterface
public interface Trials {
  /**
   * A front that has passed the checker.
   *
   * @throws NoPlanException where it would have no plan
   */
  Front plan(Tables tables);
}
