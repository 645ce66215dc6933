/**
 * Simulated annealing over consignments, for situations with few trips a lane. Start at {@link
 * org.fairlift.solver.search.Annealing}.
 */
package org.fairlift.solver.search;
