package org.fairlift.solver.pricing;

import java.util.List;
import java.util.Map;
import org.fairlift.solver.network.BrokenBound;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Prices;

/**
 * The best plan with fractional trips.
 *
 * @param optimal whether no trip could improve it, as opposed to the effort having run out
 * @param trips the lanes that it uses
 * @param nearMisses lanes that it does not use, but would if they were a little cheaper; best first
 * @param broken the bounds on what a centre holds that it could not meet
 */
@SuppressWarnings("ArrayRecordComponent")
public record Relaxation(
    boolean optimal,
    double shortfall,
    double[][] net,
    Map<Lane, Double> trips,
    List<Lane> nearMisses,
    List<BrokenBound> broken,
    Prices prices) {}
