/**
 * Runs a worker's solver in a child process, so that it cannot crash or hang the service. Start at
 * {@link Supervisor} for the service's side, and {@link SolverHost} for the child's.
 */
package org.fairlift.services.isolation;
