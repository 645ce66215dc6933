/**
 * Re-plans a level from its earlier plan, changing as few trips as it can. Start at {@link
 * org.fairlift.solver.steady.Replanning}.
 */
package org.fairlift.solver.steady;
