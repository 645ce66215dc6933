/**
 * Starts a solve for a new revision, checks the workers' results and makes fronts of them. Start at
 * {@link SolveCoordinator}.
 */
package org.fairlift.services.plan.solves;
