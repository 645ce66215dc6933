package org.fairlift.model.advice;

import org.fairlift.model.plan.Front;
import org.fairlift.model.tables.Tables;

/** Plans a situation that is only supposed, by its own settings: here, or on a worker. */
@FunctionalInterface
public interface Trials {
  /**
   * A front that has passed the checker.
   *
   * @throws NoPlanException where it would have no plan
   */
  Front plan(Tables tables);
}
