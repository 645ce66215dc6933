/**
 * Writes the results of sweeps as a sheet and as charts. Start at {@link
 * org.fairlift.exchange.sweeps.SweepSheet} and {@link org.fairlift.exchange.sweeps.SweepPlot}.
 */
package org.fairlift.exchange.sweeps;
