/**
 * Solves the transport model with fractional trips, by column generation. Start at {@link
 * org.fairlift.solver.pricing.PricedLp}.
 */
package org.fairlift.solver.pricing;
