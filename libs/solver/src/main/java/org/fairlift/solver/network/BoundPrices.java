package org.fairlift.solver.network;

/**
 * The prices that proved a bound on cost, for the next bound to start from. Never changed.
 *
 * @param values in the order that the prover keeps them in
 * @param costWeight how much shortfall one unit of cost is worth
 * @param around by centre and commodity, the net changes that the prices were chosen for
 */
@SuppressWarnings("ArrayRecordComponent") // Large, and never compared.
public record BoundPrices(double[] values, double costWeight, double[][] around) {}
