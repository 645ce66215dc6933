/**
 * A situation as the solvers see it: lanes, capacities, and what each centre can give and take.
 * Start at {@link org.fairlift.solver.network.Network}.
 */
package org.fairlift.solver.network;
