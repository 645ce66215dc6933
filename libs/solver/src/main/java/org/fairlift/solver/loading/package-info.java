/**
 * Fits cargo into vehicles. {@link org.fairlift.solver.loading.Knapsack} chooses the most valuable
 * load, and {@link org.fairlift.solver.loading.Stowage} shares whole units out among trips.
 */
package org.fairlift.solver.loading;
