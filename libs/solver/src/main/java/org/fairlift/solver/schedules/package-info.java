/**
 * Plans in the solvers' terms, and the best valid one so far for a level. Start at {@link
 * org.fairlift.solver.schedules.Schedule}, then {@link org.fairlift.solver.schedules.Incumbent}.
 */
package org.fairlift.solver.schedules;
