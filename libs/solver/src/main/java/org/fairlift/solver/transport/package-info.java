/**
 * The second objective: plans the cheapest trips for one level, by the method that was asked for.
 * Start at {@link org.fairlift.solver.transport.Transport}.
 */
package org.fairlift.solver.transport;
