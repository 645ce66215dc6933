/**
 * Proves a lower bound on a level's cost by Lagrangian relaxation. Start at {@link
 * org.fairlift.solver.bounds.CostBound}.
 */
package org.fairlift.solver.bounds;
