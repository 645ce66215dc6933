/**
 * Plans a front of relief plans, from the fairest to the cheapest, in one process. Start at {@link
 * org.fairlift.solver.Planner}, which settles the levels with {@link
 * org.fairlift.solver.rebalancing.Rebalancing} and plans each with {@link
 * org.fairlift.solver.transport.Transport}.
 */
package org.fairlift.solver;
