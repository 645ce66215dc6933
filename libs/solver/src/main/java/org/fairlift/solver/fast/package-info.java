/**
 * The default method, which combines the search, the priced linear programme, rounding and the
 * bound. Start at {@link org.fairlift.solver.fast.Fast}; {@link
 * org.fairlift.solver.fast.LevelSearch} chooses the steps.
 */
package org.fairlift.solver.fast;
