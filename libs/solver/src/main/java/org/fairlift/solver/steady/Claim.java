package org.fairlift.solver.steady;

/**
 * What the news since an earlier plan means for one centre and commodity.
 *
 * @param quantity how much more the centre may now be due; below 0, how much more it has to give
 */
public record Claim(String centre, String commodity, double quantity) {}
