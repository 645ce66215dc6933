/**
 * The first objective: chooses the measure of fairness and each level's limit on shortfall, and
 * says what stands in the way. Start at {@link org.fairlift.solver.rebalancing.Rebalancing}.
 */
package org.fairlift.solver.rebalancing;
