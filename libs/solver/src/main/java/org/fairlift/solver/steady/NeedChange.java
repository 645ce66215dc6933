package org.fairlift.solver.steady;

/**
 * How one centre's need of one commodity has changed since an earlier plan. Between services it
 * travels as the message {@code Claim}.
 *
 * @param quantity how much more the centre may now need; below 0, how much more it has to give
 */
public record NeedChange(String centre, String commodity, double quantity) {}
